package org.twinline.readline.terminal;

/** A terminal's size in cells. */
public record TerminalSize(int columns, int rows) {
  /** The size to assume when a terminal does not know its own. */
  public static final TerminalSize DEFAULT = new TerminalSize(80, 24);

  /** Checks that there is at least one cell. */
  public TerminalSize {
    if (columns < 1 || rows < 1) {
      throw new IllegalArgumentException(
          "A terminal needs at least one column and one row, not " + columns + "x" + rows);
    }
  }
}
