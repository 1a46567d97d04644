package org.twinline.readline.internal.commands;

import org.jspecify.annotations.Nullable;
import org.twinline.readline.Editor;
import org.twinline.readline.internal.input.Definition;
import org.twinline.readline.internal.input.Definitions;
import org.twinline.readline.internal.line.HistoryBrowser;
import org.twinline.readline.internal.line.LineBuffer;
import org.twinline.readline.internal.line.Motions;

/** Commands that accept the line or move through the history. */
public final class HistoryCommands implements Definitions {

  private final HistoryBrowser browser;
  private final LineBuffer line;
  private final ReadContext context;

  public HistoryCommands(HistoryBrowser browser, LineBuffer line, ReadContext context) {
    this.browser = browser;
    this.line = line;
    this.context = context;
  }

  @Override
  public @Nullable Definition define(String name) {
    return switch (name) {
      case "accept-line" -> new Definition("Hands the line to the application.", this::acceptLine);
      case "previous-history" ->
          new Definition("Shows the previous history entry.", (e, count) -> step(e, -count));
      case "next-history" -> new Definition("Shows the next history entry.", this::step);
      case "beginning-of-history" ->
          new Definition(
              "Shows the oldest history entry.", (e, count) -> move(e, -browser.position() - 1));
      case "end-of-history" ->
          new Definition("Returns to the new line that was being typed.", this::endOfHistory);
      case "fetch-history" ->
          new Definition("Shows the history entry whose number is the argument.", this::fetch);
      case "operate-and-get-next" ->
          new Definition(
              "Accepts the line, and starts the next read with the entry after it.",
              this::operateAndGetNext);
      default -> null;
    };
  }

  private void acceptLine(Editor editor, int count) {
    if (editor.hasArgument() || context.isComplete()) {
      editor.accept();
    } else {
      editor.insert("\n");
    }
  }

  private void step(Editor editor, int distance) {
    if (!(context.isMultiLine() && Math.abs(distance) == 1 && moveWithinText(distance > 0))) {
      move(editor, distance);
    }
  }

  /** Moves to the same column of the text's next or previous line, if there is one. */
  private boolean moveWithinText(boolean down) {
    String text = line.toString();
    int start = text.lastIndexOf('\n', line.point() - 1) + 1;
    int end = text.indexOf('\n', line.point());
    if (down ? end < 0 : start == 0) {
      return false;
    }
    int target = down ? end + 1 : text.lastIndexOf('\n', start - 2) + 1;
    int targetEnd = Motions.skip(text, target, c -> c != '\n');
    line.setPoint(Math.min(target + line.point() - start, targetEnd));
    return true;
  }

  private void move(Editor editor, int distance) {
    if (distance == 0 || (distance < 0 && !browser.hasEverHadEntries())) {
      return;
    }
    int target = Math.max(0, Math.min(browser.position() + distance, browser.size()));
    if (target == browser.position()) {
      browser.notePoint();
      browser.commit();
      editor.ring();
    } else {
      browser.browseTo(target);
    }
  }

  private void endOfHistory(Editor editor, int count) {
    if (browser.isOnNewLine()) {
      editor.ring();
    } else {
      browser.goTo(browser.size());
    }
  }

  private void fetch(Editor editor, int count) {
    int target =
        count < 0 ? browser.position() + count : (int) (count - editor.history().firstNumber());
    boolean valid = editor.hasArgument() && target >= 0 && target < browser.size();
    move(editor, (valid ? target : -1) - browser.position());
  }

  private void operateAndGetNext(Editor editor, int count) {
    long next = editor.history().firstNumber() + browser.position() + 1;
    long number = editor.hasArgument() ? count : next;
    context.atNextLineStart(count < 0 ? null : () -> fetchNumber(editor, number));
    editor.accept();
  }

  private void fetchNumber(Editor editor, long number) {
    move(editor, (int) (number - editor.history().firstNumber()) - browser.position());
  }
}
