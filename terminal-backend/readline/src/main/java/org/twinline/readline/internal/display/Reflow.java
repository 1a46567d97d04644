package org.twinline.readline.internal.display;

import java.util.ArrayList;
import java.util.List;

/** Works out what a terminal that wraps its text anew has made of our rows and cursor. */
final class Reflow {
  private final List<Row> rows = new ArrayList<>();
  private final int columns;
  private Row row;
  private int cursorRow;
  private int cursorColumn;
  private boolean endsAtMargin;

  Reflow(List<Row> oldRows, int oldRow, int oldColumn, int columns) {
    this.columns = columns;
    row = new Row(columns);
    for (int i = 0; i < oldRows.size(); i++) {
      Row old = oldRows.get(i);
      for (int cell = 0; cell < old.length(); cell++) {
        if (row.length() + (old.isSecondHalf(cell + 1) ? 2 : 1) > columns) {
          endRow(true);
        }
        if (i == oldRow && cell == oldColumn) {
          placeCursor();
        }
        row.add(old, cell, cell + 1);
      }
      if (i == oldRow && oldColumn >= old.length()) {
        endsAtMargin = row.length() == columns;
        if (endsAtMargin) {
          endRow(true);
        }
        placeCursor();
      }
      if (!old.wraps() || i == oldRows.size() - 1) {
        endRow(false);
      }
    }
  }

  private void placeCursor() {
    cursorRow = rows.size();
    cursorColumn = row.length();
  }

  private void endRow(boolean wraps) {
    row.setWraps(wraps);
    rows.add(row);
    row = new Row(columns);
  }

  List<Row> rows() {
    return rows;
  }

  int cursorRow() {
    return cursorRow;
  }

  int cursorColumn() {
    return cursorColumn;
  }

  /** Returns whether the cursor follows text that now exactly fills its row. */
  boolean endsAtMargin() {
    return endsAtMargin;
  }
}
