package org.twinline.emulator.grid;

import java.util.Arrays;

/** The rows of one screen, in a ring so that scrolling all of it moves nothing. */
final class Grid {
  private final Row[] rows;
  private int first;

  Grid(int columns, int height) {
    rows = new Row[height];
    Arrays.setAll(rows, i -> new Row(columns));
  }

  int height() {
    return rows.length;
  }

  /** Returns how many rows there are up to the last that has text. */
  int rowsInUse() {
    int count = rows.length;
    while (count > 0 && row(count - 1).used == 0) {
      count--;
    }
    return count;
  }

  Row row(int index) {
    return rows[slot(index)];
  }

  void set(int index, Row row) {
    rows[slot(index)] = row;
  }

  /** Moves the rows from {@code top} to before {@code end} up, and those pushed out to the end. */
  void rotate(int top, int end, int count) {
    if (top == 0 && end == rows.length) {
      first = slot(count);
    } else {
      reverse(top, top + count);
      reverse(top + count, end);
      reverse(top, end);
    }
  }

  private void reverse(int from, int to) {
    for (int i = 0; i < (to - from) / 2; i++) {
      Row upper = row(from + i);
      set(from + i, row(to - 1 - i));
      set(to - 1 - i, upper);
    }
  }

  private int slot(int index) {
    int slot = first + index;
    return slot < rows.length ? slot : slot - rows.length;
  }
}
