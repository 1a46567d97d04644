package org.twinline.emulator.grid;

/**
 * A place on the screen.
 *
 * @param wrapPending whether the next character belongs after this cell and not in it
 */
public record Position(int row, int column, boolean wrapPending) {
  /** The top left corner. */
  public static final Position HOME = new Position(0, 0, false);

  Position within(int columns, int rows) {
    return new Position(
        Math.max(0, Math.min(row, rows - 1)),
        Math.min(column, columns - 1),
        wrapPending && column == columns - 1);
  }
}
