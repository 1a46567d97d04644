package org.twinline.tty.internal.child;

import org.twinline.readline.terminal.TerminalSize;

/** A pty's size in cells, and a cell's size in pixels, which is 0 where it is unknown. */
public record WindowSize(TerminalSize cells, int cellWidth, int cellHeight) {
  /** Refuses a negative size. */
  public WindowSize {
    if (cellWidth < 0 || cellHeight < 0) {
      throw new IllegalArgumentException(
          "A cell cannot be " + cellWidth + " by " + cellHeight + " pixels");
    }
  }

  /** Returns a size with no pixels. */
  public static WindowSize of(TerminalSize cells) {
    return new WindowSize(cells, 0, 0);
  }

  /** Returns another number of the same cells. */
  public WindowSize withCells(TerminalSize other) {
    return new WindowSize(other, cellWidth, cellHeight);
  }
}
