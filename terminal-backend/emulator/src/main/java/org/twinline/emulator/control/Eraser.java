package org.twinline.emulator.control;

import org.twinline.emulator.Line;
import org.twinline.emulator.grid.Row;
import org.twinline.emulator.grid.Screen;
import org.twinline.emulator.grid.Styles;

/** The erasing controls, and the two kinds of protection against them. */
final class Eraser {
  /** A cell has one mark of protection. The control that was used last says what it means. */
  enum Protection {
    NONE,
    /** From DECSCA: holds against selective erasing only. */
    DEC,
    /** From SPA: holds against ordinary erasing too. */
    ISO
  }

  private final Screen screen;
  private final Cursor cursor;
  private final Pen pen;
  private Protection protection = Protection.NONE;

  Eraser(Screen screen, Cursor cursor, Pen pen) {
    this.screen = screen;
    this.cursor = cursor;
    this.pen = pen;
  }

  Protection protection() {
    return protection;
  }

  void setProtection(Protection kind) {
    protection = kind;
  }

  /** ED and DECSED. */
  void eraseInDisplay(int which, boolean selective) {
    int row = cursor.row();
    switch (which) {
      case 0 -> {
        eraseInLine(0, selective);
        eraseRows(row + 1, screen.rows(), selective);
        if (row == 0 && cursor.column() == 0) {
          screen.endLineAbove(0);
        }
        if (cursor.column() == 0 && row == 0 && !spares(selective)) {
          screen.dropAnchors(0, 1);
        }
        if (cursor.column() == 0 && !spares(selective)) {
          screen.row(row).setScale(Line.Scale.NORMAL);
        }
      }
      case 1 -> {
        eraseRows(0, row, selective);
        eraseInLine(1, selective);
      }
      case 2 -> {
        eraseRows(0, screen.rows(), selective);
        cursor.settle();
      }
      case 3 -> screen.clearScrollback();
      default -> {}
    }
  }

  /** EL and DECSEL. */
  void eraseInLine(int which, boolean selective) {
    if (which <= 2) {
      Row row = screen.row(cursor.row());
      int from = which == 0 ? cursor.column() : 0;
      erase(row, from, which == 1 ? cursor.column() + 1 : screen.columns(), selective);
      if (which != 1) {
        row.setWrap(0);
      }
      cursor.settle();
    }
  }

  /** ECH. */
  void eraseCharacters(int count) {
    int end = Math.min(cursor.column() + count, screen.columns());
    erase(screen.row(cursor.row()), cursor.column(), end, false);
    cursor.settle();
  }

  /** Erases everything, protected or not. */
  void clearScreen() {
    screen.clearRows(0, screen.rows(), pen.blank());
    cursor.settle();
  }

  private boolean spares(boolean selective) {
    return protection == Protection.ISO || (selective && protection == Protection.DEC);
  }

  private void eraseRows(int from, int to, boolean selective) {
    if (!spares(selective)) {
      screen.clearRows(from, to, pen.blank());
      return;
    }
    for (int row = from; row < to; row++) {
      erase(screen.row(row), 0, screen.columns(), selective);
      screen.row(row).setWrap(0);
    }
  }

  private void erase(Row row, int from, int to, boolean selective) {
    if (!spares(selective)) {
      row.erase(from, to, pen.blank());
      return;
    }
    for (int column = from; column < to; column++) {
      if ((row.style(column) & Styles.PROTECTED) == 0) {
        row.erase(column, column + 1, pen.blank());
      }
    }
  }
}
