package org.twinline.console.view;

import org.twinline.console.transcript.StyledText;

/** The cells from {@code start} to before {@code end}: in reading order, or as a rectangle. */
record Span(Position start, Position end, boolean block) implements StyledText.Columns {
  /** A column beyond the right edge. */
  static final int LINE_END = Integer.MAX_VALUE;

  Span(Position start, Position end) {
    this(start, end, false);
  }

  boolean touches(long line) {
    return line >= start.line() && line <= end.line();
  }

  /** Returns the first column on a line that the span touches. */
  @Override
  public int from(long line) {
    return block || line == start.line() ? start.column() : 0;
  }

  /** Returns the column after the last, on a line that the span touches. */
  @Override
  public int to(long line) {
    return block || line == end.line() ? end.column() : LINE_END;
  }

  boolean contains(Position cell) {
    return touches(cell.line())
        && cell.column() >= from(cell.line())
        && cell.column() < to(cell.line());
  }
}
