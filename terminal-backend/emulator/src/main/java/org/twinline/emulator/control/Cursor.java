package org.twinline.emulator.control;

import org.twinline.emulator.grid.Position;
import org.twinline.emulator.grid.Screen;

/** The cursor, the margins that confine it, and its movements that do not scroll. */
public final class Cursor {
  private final Screen screen;
  private final ModeSet modes;
  private int row;
  private int column;
  private boolean wrapPending;

  /** The column of the character just printed, or -1 once the cursor has been moved. */
  private int printedColumn = -1;

  // The margins, each included in the region.
  private int top;
  private int bottom;
  private int left;
  private int right;

  Cursor(Screen screen, ModeSet modes) {
    this.screen = screen;
    this.modes = modes;
  }

  public int row() {
    return row;
  }

  public int column() {
    return column;
  }

  boolean wrapPending() {
    return wrapPending;
  }

  Position position() {
    return new Position(row, column, wrapPending);
  }

  int top() {
    return top;
  }

  int bottom() {
    return bottom;
  }

  int left() {
    return left;
  }

  int right() {
    return right;
  }

  /** Returns the row that addresses count from. */
  int originRow() {
    return modes.has(Mode.ORIGIN) ? top : 0;
  }

  int originColumn() {
    return modes.has(Mode.ORIGIN) ? left : 0;
  }

  /** Returns the screen row for an address from 0, as near as it can be reached. */
  int rowAt(int address) {
    int last = modes.has(Mode.ORIGIN) ? bottom : screen.rows() - 1;
    return Math.min(originRow() + Math.max(address, 0), last);
  }

  int columnAt(int address) {
    int last = modes.has(Mode.ORIGIN) ? right : screen.columns() - 1;
    return Math.min(originColumn() + Math.max(address, 0), last);
  }

  int rowAddress() {
    return Math.max(0, row - originRow());
  }

  int columnAddress() {
    return Math.max(0, column - originColumn());
  }

  boolean isBetweenLeftAndRight() {
    return column >= left && column <= right;
  }

  boolean isInRegion() {
    return row >= top && row <= bottom && isBetweenLeftAndRight();
  }

  boolean isFullWidth() {
    return left == 0 && right == screen.columns() - 1;
  }

  /** Returns the last column that printing or moving right can reach from here. */
  int lastColumn() {
    int last = column > right ? screen.columns() - 1 : right;
    return screen.row(row).isDoubleWidth() ? Math.min(last, (screen.columns() - 1) / 2) : last;
  }

  /** Returns the column that a combining mark would belong to. */
  int markColumn() {
    return printedColumn >= 0 ? printedColumn : column;
  }

  /** Goes to a place on the screen, whatever the margins. */
  void place(int newRow, int newColumn) {
    row = newRow;
    column = newColumn;
    settle();
  }

  void place(Position position) {
    place(position.row(), position.column());
    wrapPending = position.wrapPending();
  }

  /** Changes the column and nothing else, as tabs do: a pending wrap stays pending. */
  void slideTo(int newColumn) {
    column = newColumn;
  }

  void setWrapPending(boolean pending) {
    wrapPending = pending;
  }

  /** Forgets a pending wrap, and the character that was just printed. */
  void settle() {
    wrapPending = false;
    printedColumn = -1;
  }

  /** Steps over printed cells that end before {@code end}. */
  void printedUpTo(int end, int lastColumn) {
    printedColumn = end - 1;
    wrapPending = end > lastColumn;
    column = wrapPending ? end - 1 : end;
  }

  /** Goes to an address from 0. */
  void moveTo(int rowAddress, int columnAddress) {
    place(rowAt(rowAddress), columnAt(columnAddress));
  }

  void up(int count) {
    place(Math.max(row - count, row < top ? 0 : top), column);
  }

  void down(int count) {
    place(Math.min(row + count, row > bottom ? screen.rows() - 1 : bottom), column);
  }

  void forward(int count) {
    place(row, Math.min(column + count, lastColumn()));
  }

  void back(int count) {
    boolean wraps = modes.has(Mode.REVERSE_WRAP) && modes.has(Mode.AUTO_WRAP);
    int first = column < left ? 0 : left;
    int target = column - (wraps && wrapPending ? count - 1 : count);
    if (target >= first || !wraps) {
      place(row, Math.max(target, first));
      return;
    }
    if (row == top && column == left) {
      place(bottom, right);
      return;
    }
    int width = right - first + 1;
    int cell = Math.floorMod(row * width + target - first, width * screen.rows());
    place(cell / width, first + cell % width);
  }

  void carriageReturn() {
    place(row, column >= left || modes.has(Mode.ORIGIN) ? left : 0);
  }

  /** DECSTBM, with rows from 1. */
  void setTopAndBottom(int first, int last) {
    if (first < Math.min(last, screen.rows())) {
      top = first - 1;
      bottom = Math.min(last, screen.rows()) - 1;
      moveTo(0, 0);
    }
  }

  /** DECSLRM, with columns from 1. */
  void setLeftAndRight(int first, int last) {
    if (first < Math.min(last, screen.columns())) {
      left = first - 1;
      right = Math.min(last, screen.columns()) - 1;
      moveTo(0, 0);
    }
  }

  void resetLeftAndRight() {
    left = 0;
    right = screen.columns() - 1;
  }

  void resetMargins() {
    top = 0;
    bottom = screen.rows() - 1;
    resetLeftAndRight();
  }
}
