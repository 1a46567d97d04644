package org.twinline.console.streams;

import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Passes bytes on as text that never ends inside a character or an escape sequence, so that another
 * stream or a prompt may come between any two pieces. Line breaks inside a picture mean nothing to
 * the terminal. They are left out, so that each one in the text is real.
 */
public final class WholeTextOutput extends OutputStream {
  /** A control string, which may be a picture, is passed on unfinished beyond this length. */
  private static final int MAX_STRING = 48 << 20;

  /** Any other sequence is passed on unfinished beyond this length. */
  private static final int MAX_SEQUENCE = 4096;

  /** Sixel, or iTerm2's inline file. */
  private static final Pattern PICTURE_START = Pattern.compile("\033(?:P[0-9;]*q|]1337;)");

  private static final int LONGEST_PICTURE_START = 32;
  private static final int KEPT_CAPACITY = 1 << 14;
  private static final int BEL = 0x07;
  private static final int CAN = 0x18;
  private static final int SUB = 0x1a;
  private static final int ESC = 0x1b;

  private enum State {
    TEXT,
    AFTER_ESCAPE,
    ESCAPE_SEQUENCE,
    CONTROL_SEQUENCE,
    STRING,
    ESCAPE_IN_STRING
  }

  private final Consumer<String> sink;
  private byte[] held = new byte[0];
  private int count;
  private State state = State.TEXT;

  /** Where in {@link #held} the unfinished sequence starts. */
  private int sequenceStart;

  public WholeTextOutput(Consumer<String> sink) {
    this.sink = sink;
  }

  @Override
  public void write(int b) {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public synchronized void write(byte[] bytes, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    if (count + length > held.length) {
      held = Arrays.copyOf(held, Math.max(count + length, count + count / 2));
    }
    for (int at = offset; at < offset + length; at++) {
      byte b = bytes[at];
      if (state != State.TEXT || b == ESC) {
        if (state == State.STRING && (b == '\n' || b == '\r') && isInPicture()) {
          continue;
        }
        follow(b);
      }
      held[count++] = b;
    }
    boolean inString = state == State.STRING || state == State.ESCAPE_IN_STRING;
    if (count - sequenceStart > (inString ? MAX_STRING : MAX_SEQUENCE)) {
      state = State.TEXT;
    }
    pass(state == State.TEXT ? unfinishedCharacter() : sequenceStart);
  }

  /** Any other string ends at a line feed, so that one stray byte cannot silence the stream. */
  private boolean isInPicture() {
    int length = Math.min(count - sequenceStart, LONGEST_PICTURE_START);
    return PICTURE_START
        .matcher(new String(held, sequenceStart, length, StandardCharsets.ISO_8859_1))
        .lookingAt();
  }

  private void follow(byte b) {
    if (b == ESC && state != State.STRING) {
      sequenceStart = count;
      state = State.AFTER_ESCAPE;
      return;
    }
    state =
        switch (state) {
          case TEXT -> State.TEXT;
          case AFTER_ESCAPE, ESCAPE_IN_STRING -> {
            if (b == '[') {
              yield State.CONTROL_SEQUENCE;
            }
            yield "]PX^_".indexOf(b) >= 0
                ? State.STRING
                : whileBelow('0', b, State.ESCAPE_SEQUENCE);
          }
          case ESCAPE_SEQUENCE -> whileBelow('0', b, state);
          case CONTROL_SEQUENCE -> whileBelow('@', b, state);
          case STRING -> {
            if (b == ESC) {
              yield State.ESCAPE_IN_STRING;
            }
            yield b == BEL || b == '\n' || b == CAN || b == SUB ? State.TEXT : state;
          }
        };
  }

  private static State whileBelow(char firstFinalByte, byte b, State unfinished) {
    return b >= ' ' && b < firstFinalByte ? unfinished : State.TEXT;
  }

  /** Writes a line and a line feed. */
  public synchronized void writeLine(String line) {
    String text = line.concat("\n");
    if (count == 0 && line.indexOf(ESC) < 0) {
      sink.accept(text);
    } else {
      byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
      write(bytes, 0, bytes.length);
    }
  }

  /** Ends the text. An unfinished character becomes U+FFFD, and an unfinished sequence goes. */
  @Override
  public synchronized void close() {
    count = state == State.TEXT ? count : 0;
    state = State.TEXT;
    pass(count);
  }

  private void pass(int end) {
    if (end > 0) {
      String text = new String(held, 0, end, StandardCharsets.UTF_8);
      count -= end;
      sequenceStart = 0;
      System.arraycopy(held, end, held, 0, count);
      if (held.length > KEPT_CAPACITY) {
        held = Arrays.copyOf(held, count);
      }
      sink.accept(text);
    }
  }

  private int unfinishedCharacter() {
    for (int at = count - 1; at >= Math.max(0, count - 3) && held[at] < 0; at--) {
      int leadingOnes = Integer.numberOfLeadingZeros(~(held[at] << 24));
      if (leadingOnes > 1) {
        return leadingOnes <= 4 && at + leadingOnes > count ? at : count;
      }
    }
    return count;
  }
}
