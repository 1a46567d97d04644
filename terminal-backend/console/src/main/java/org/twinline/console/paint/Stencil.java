package org.twinline.console.paint;

/** A glyph's ink without a colour: from 0 to 255 for each pixel of its bounds. */
final class Stencil {
  static final Stencil EMPTY = new Stencil(0, 0, 0, 0);

  /** Where the bounds start, from the corner of the glyph's cell. */
  final int left;

  final int top;
  final int width;
  final int height;
  final byte[] ink;

  private Stencil(int left, int top, int width, int height) {
    this.left = left;
    this.top = top;
    this.width = width;
    this.height = height;
    ink = new byte[width * height];
  }

  /**
   * Cuts out the ink in some columns of a sheet, which is the lowest byte of each pixel.
   *
   * @param cellX where the corner of the glyph's cell is on the sheet
   */
  static Stencil cut(int[] sheet, int sheetWidth, int fromX, int toX, int cellX, int cellY) {
    int left = toX;
    int right = 0;
    int top = -1;
    int bottom = 0;
    for (int y = 0; y < sheet.length / sheetWidth; y++) {
      for (int x = fromX; x < toX; x++) {
        if ((byte) sheet[y * sheetWidth + x] != 0) {
          left = Math.min(left, x);
          right = Math.max(right, x + 1);
          top = top < 0 ? y : top;
          bottom = y + 1;
        }
      }
    }
    if (top < 0) {
      return EMPTY;
    }
    var stencil = new Stencil(left - cellX, top - cellY, right - left, bottom - top);
    for (int y = top, at = 0; y < bottom; y++) {
      for (int x = left; x < right; x++) {
        stencil.ink[at++] = (byte) sheet[y * sheetWidth + x];
      }
    }
    return stencil;
  }
}
