package org.twinline.emulator.control;

import org.twinline.emulator.grid.Row;
import org.twinline.emulator.grid.Screen;

/** The controls that move cells: scrolling, and inserting and deleting. */
final class Scroller {
  private final Screen screen;
  private final Cursor cursor;
  private final Pen pen;

  Scroller(Screen screen, Cursor cursor, Pen pen) {
    this.screen = screen;
    this.cursor = cursor;
    this.pen = pen;
  }

  /** IND. */
  void index() {
    if (cursor.row() == cursor.bottom() && cursor.isBetweenLeftAndRight()) {
      scrollUp(1);
    }
    cursor.down(1);
  }

  /** NEL. */
  void nextLine() {
    index();
    cursor.carriageReturn();
  }

  /** RI. */
  void reverseIndex() {
    if (cursor.row() == cursor.top() && cursor.isBetweenLeftAndRight()) {
      scrollDown(1);
    }
    cursor.up(1);
  }

  /** DECFI. */
  void forwardIndex() {
    if (cursor.column() == cursor.right()) {
      deleteColumns(cursor.left(), 1);
    } else {
      cursor.forward(1);
    }
  }

  /** DECBI. */
  void backIndex() {
    if (cursor.column() == cursor.left()) {
      insertColumns(cursor.left(), 1);
    } else {
      cursor.back(1);
    }
  }

  /** SU. */
  void scrollUp(int count) {
    up(cursor.top(), count, true);
  }

  /** SD. */
  void scrollDown(int count) {
    down(cursor.top(), count);
  }

  /** IL. */
  void insertLines(int count) {
    if (cursor.isInRegion()) {
      down(cursor.row(), count);
      cursor.carriageReturn();
    }
  }

  /** DL. */
  void deleteLines(int count) {
    if (cursor.isInRegion()) {
      up(cursor.row(), count, false);
      cursor.carriageReturn();
    }
  }

  /** ICH. */
  void insertCharacters(int count) {
    if (cursor.isBetweenLeftAndRight()) {
      shiftRight(screen.row(cursor.row()), cursor.column(), count);
    }
    cursor.settle();
  }

  /** DCH. */
  void deleteCharacters(int count) {
    if (cursor.isBetweenLeftAndRight()) {
      shiftLeft(screen.row(cursor.row()), cursor.column(), count);
      cursor.settle();
    }
  }

  /** DECIC and SR. */
  void insertColumns(int column, int count) {
    for (int row = cursor.top(); row <= cursor.bottom() && cursor.isInRegion(); row++) {
      shiftRight(screen.row(row), column, count);
    }
  }

  /** DECDC and SL. */
  void deleteColumns(int column, int count) {
    for (int row = cursor.top(); row <= cursor.bottom() && cursor.isInRegion(); row++) {
      shiftLeft(screen.row(row), column, count);
    }
  }

  private void shiftRight(Row row, int column, int wanted) {
    int end = cursor.right() + 1;
    int count = Math.min(wanted, end - column);
    row.copy(row, column, column + count, end - column - count);
    row.erase(column, column + count, pen.blank());
  }

  private void shiftLeft(Row row, int column, int wanted) {
    int end = cursor.right() + 1;
    int count = Math.min(wanted, end - column);
    row.copy(row, column + count, column, end - column - count);
    row.erase(end - count, end, pen.blank());
  }

  private void up(int top, int wanted, boolean save) {
    int end = cursor.bottom() + 1;
    int count = Math.min(wanted, end - top);
    if (cursor.isFullWidth()) {
      screen.scrollUp(top, end, count, pen.blank(), save);
      return;
    }
    for (int row = top; row < end; row++) {
      moveBetweenMargins(row + count, row, row + count < end);
    }
  }

  private void down(int top, int wanted) {
    int end = cursor.bottom() + 1;
    int count = Math.min(wanted, end - top);
    if (cursor.isFullWidth()) {
      screen.scrollDown(top, end, count, pen.blank());
      return;
    }
    for (int row = end - 1; row >= top; row--) {
      moveBetweenMargins(row - count, row, row - count >= top);
    }
  }

  private void moveBetweenMargins(int from, int to, boolean inRegion) {
    int left = cursor.left();
    int end = cursor.right() + 1;
    if (inRegion) {
      screen.row(to).copy(screen.row(from), left, left, end - left);
    } else {
      screen.row(to).erase(left, end, pen.blank());
    }
  }
}
