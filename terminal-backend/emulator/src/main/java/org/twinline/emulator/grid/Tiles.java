package org.twinline.emulator.grid;

/**
 * The cells that show pictures. Such a cell counts as empty, and its extra holds a tile: the
 * picture's number, the place in the picture, and how many more tiles the right edge has cut off.
 */
public final class Tiles {
  /** The most cells that a picture covers each way. */
  public static final int MAX_SPAN = (1 << 12) - 1;

  /** The numbers of pictures wrap round after this. */
  static final int MAX_PICTURE = (1 << 27) - 1;

  private static final int ROW_SHIFT = 12;
  private static final int HIDDEN_SHIFT = 24;
  private static final int PICTURE_SHIFT = 36;

  private Tiles() {}

  public static long of(int picture, int column, int row, int hidden) {
    return ((long) picture << PICTURE_SHIFT)
        | ((long) hidden << HIDDEN_SHIFT)
        | ((long) row << ROW_SHIFT)
        | column;
  }

  static int picture(long tile) {
    return (int) (tile >>> PICTURE_SHIFT);
  }

  static int column(long tile) {
    return (int) tile & MAX_SPAN;
  }

  static int row(long tile) {
    return (int) (tile >>> ROW_SHIFT) & MAX_SPAN;
  }

  static int hidden(long tile) {
    return (int) (tile >>> HIDDEN_SHIFT) & MAX_SPAN;
  }

  /** Returns where the picture that ends a row starts, or -1 if the row ends with none. */
  static int startOfLastPicture(Row row) {
    int start = row.used - 1;
    int text = row.textLength();
    while (start >= text && row.tile(start) == 0) {
      start--;
    }
    if (start < text) {
      return -1;
    }
    while (start > 0 && follows(row.tile(start), row.tile(start - 1))) {
      start--;
    }
    return start;
  }

  /**
   * Continues a picture whose tile has been copied from one row to another, as far as the new row
   * reaches. So narrowing cuts a picture off instead of wrapping it, and widening restores it.
   */
  static void continuePicture(Row source, int from, Row target, int to) {
    int last = from;
    while (follows(source.tile(last + 1), source.tile(last))) {
      last++;
    }
    long first = source.tile(from);
    int count = last - from + 1 + hidden(source.tile(last));
    int shown = Math.min(count, target.columns() - to);
    for (int i = 0; i < shown; i++) {
      long tile =
          of(picture(first), column(first) + i, row(first), i == shown - 1 ? count - shown : 0);
      target.putTile(to + i, tile, source.style(Math.min(from + i, last)));
    }
  }

  private static boolean follows(long tile, long before) {
    return before != 0
        && picture(tile) == picture(before)
        && row(tile) == row(before)
        && column(tile) == column(before) + 1;
  }
}
