package org.twinline.readline.internal.display;

/**
 * Writes the application's output. It keeps the last line while that has no line break yet, so that
 * the line can go on later although a prompt was drawn below it meanwhile.
 */
final class OutputWriter {
  /** An unfinished line longer than this is not kept: above a prompt it gets a line break. */
  private static final int LONGEST_OPEN_LINE = 4096;

  private final StringBuilder out;
  private final StringBuilder held = new StringBuilder();
  private String openLine = "";
  private boolean overlong;
  private boolean breakOwed;

  OutputWriter(StringBuilder out) {
    this.out = out;
  }

  /** Writes while no prompt is shown. */
  void print(String text) {
    out.append(breakOwed ? "\n" : "").append(text);
    breakOwed = false;
    int lineStart = text.lastIndexOf('\n') + 1;
    openLine = (lineStart > 0 ? "" : openLine) + text.substring(lineStart);
    overlong = (overlong && lineStart == 0) || openLine.length() > LONGEST_OPEN_LINE;
    openLine = overlong ? "" : openLine;
  }

  /** Writes the whole lines where the prompt was. The rest is drawn with the prompt. */
  void printAbove(String text) {
    openLine = printWholeLines(openLine + text);
  }

  /** Writes the whole lines of a text, and returns the rest. */
  String printWholeLines(String text) {
    int lineStart = text.lastIndexOf('\n') + 1;
    if (text.length() - lineStart > LONGEST_OPEN_LINE) {
      out.append(text).append('\n');
      return "";
    }
    out.append(text, 0, lineStart);
    return text.substring(lineStart);
  }

  String openLine() {
    return openLine;
  }

  /** Forgets the unfinished line, which is no longer on the screen. */
  void forget() {
    openLine = "";
    overlong = false;
    breakOwed = false;
  }

  /** Returns whether {@link #printAbove} would write just this text, and keep nothing. */
  boolean takesAsItIs(String text) {
    return openLine.isEmpty() && text.endsWith("\n");
  }

  /** Takes note that the cursor was left after a prompt. */
  void breakLineBeforeNext() {
    openLine = "";
    breakOwed = true;
  }

  /** Keeps output back while a command has the screen. */
  void hold(String text) {
    held.append(text);
  }

  void release() {
    printAbove(held.toString());
    held.setLength(0);
  }

  /** Returns whether our own output left the cursor within a row. */
  boolean hasUnfinishedLine() {
    return !openLine.isEmpty() || overlong || breakOwed;
  }

  String openLineAbovePrompt() {
    return openLine.isEmpty() ? "" : openLine + "\033[m\n";
  }

  /** Returns the unfinished line, which is no longer this printer's concern. */
  String takeOpenLine() {
    if (overlong || breakOwed) {
      out.append('\n');
      breakOwed = false;
      overlong = false;
    }
    String taken = openLine;
    openLine = "";
    return taken;
  }
}
