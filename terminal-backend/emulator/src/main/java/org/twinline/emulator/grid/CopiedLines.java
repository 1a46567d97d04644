package org.twinline.emulator.grid;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.twinline.emulator.Line;

/**
 * A scrollback and a screen as they were at one moment. A line is unpacked each time it is read.
 */
final class CopiedLines extends AbstractList<Line> implements RandomAccess {
  private final Scrollback scrollback;
  private final List<Row> screen;

  CopiedLines(Scrollback scrollback, List<Row> screen) {
    this.scrollback = scrollback;
    this.screen = screen;
  }

  @Override
  public Line get(int index) {
    int row = Objects.checkIndex(index, size()) - scrollback.size();
    return new RowSnapshot(row < 0 ? scrollback.row(index) : screen.get(row));
  }

  @Override
  public int size() {
    return scrollback.size() + screen.size();
  }
}
