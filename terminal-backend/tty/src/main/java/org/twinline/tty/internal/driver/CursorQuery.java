package org.twinline.tty.internal.driver;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Asks the terminal where its cursor is, and picks the answer out from among the keys. A terminal
 * that owes an answer is not asked again, so one that never answers costs a single wait.
 */
final class CursorQuery {
  private static final byte[] QUESTION = "\033[6n".getBytes(US_ASCII);
  private static final Pattern ANSWER = Pattern.compile("\033\\[\\d{1,5};(\\d{1,5})R");
  private static final int ESCAPE = 0x1b;
  private static final int PATIENCE_MILLIS = 300;

  /** The longest pause inside an answer. */
  private static final int GAP_MILLIS = 20;

  /** More type-ahead than this is a paste, which the editor should get without delay. */
  private static final int MOST_TYPE_AHEAD = 1024;

  private final TtyDevice device;
  private final KeyBuffer keys;
  private final ScreenWriter screen;
  private boolean answerOwed;

  CursorQuery(TtyDevice device, KeyBuffer keys, ScreenWriter screen) {
    this.device = device;
    this.keys = keys;
    this.screen = screen;
  }

  /** Returns the column, from 0. The device must be in raw mode. */
  OptionalInt ask() {
    if (answerOwed || !takeTypeAhead()) {
      return OptionalInt.empty();
    }
    screen.write(QUESTION, 0, QUESTION.length);
    answerOwed = true;
    long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(PATIENCE_MILLIS);
    for (long left = PATIENCE_MILLIS; left > 0; ) {
      int start = keys.length();
      if (!device.awaitInput((int) left) || !keys.fill(1)) {
        break;
      }
      OptionalInt column = removeAnswerAt(start);
      if (column.isPresent()) {
        return column;
      }
      left = TimeUnit.NANOSECONDS.toMillis(deadline - System.nanoTime());
    }
    return OptionalInt.empty();
  }

  /** Drops an answer that came too late, if it begins with the one byte that was just read. */
  void dropLateAnswer() {
    if (answerOwed) {
      removeAnswerAt(0);
    }
  }

  boolean isAnswerOwed() {
    return answerOwed;
  }

  /**
   * Takes the keys that the answer would come behind. Returns false at one that may end the read,
   * for the keys after it may be meant for another program.
   */
  private boolean takeTypeAhead() {
    for (int index = 0; index < MOST_TYPE_AHEAD; ) {
      if (index < keys.length()) {
        int key = keys.byteAt(index++);
        if (key < ' ' && key != '\b' && key != '\t' && key != ESCAPE) {
          return false;
        }
      } else if (!device.isReadable()) {
        return true;
      } else if (!keys.fill(1)) {
        return false;
      }
    }
    return false;
  }

  /** Reads on for as long as the bytes from an index may be the answer. */
  private OptionalInt removeAnswerAt(int start) {
    var text = new StringBuilder();
    while (start + text.length() < keys.length()) {
      text.append((char) keys.byteAt(start + text.length()));
      Matcher answer = ANSWER.matcher(text);
      if (answer.matches()) {
        answerOwed = false;
        keys.truncate(start);
        return OptionalInt.of(Math.max(0, Integer.parseInt(answer.group(1)) - 1));
      }
      if (text.length() > 1 && text.charAt(text.length() - 1) == ESCAPE) {
        return removeAnswerAt(start + text.length() - 1);
      }
      if (!answer.hitEnd() || !device.awaitInput(GAP_MILLIS) || !keys.fill(1)) {
        break;
      }
    }
    return OptionalInt.empty();
  }
}
