package org.twinline.console.paint;

import java.util.function.DoubleBinaryOperator;

/** How much ink each pixel of one cell has, from 0 to {@link #SOLID}. */
final class CellMask {
  static final int SOLID = 255;

  private final int width;
  private final int height;
  private final int[] ink;

  CellMask(int width, int height) {
    this.width = width;
    this.height = height;
    ink = new int[width * height];
  }

  int at(int x, int y) {
    return ink[y * width + x];
  }

  void fill(int left, int top, int right, int bottom, int alpha) {
    for (int y = Math.max(0, top); y < Math.min(height, bottom); y++) {
      for (int x = Math.max(0, left); x < Math.min(width, right); x++) {
        ink[y * width + x] = alpha;
      }
    }
  }

  /** Draws a smooth shape, given how far inside its outline each point lies. */
  void shade(DoubleBinaryOperator depth) {
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        double cover = depth.applyAsDouble(x + 0.5, y + 0.5) + 0.5;
        ink[y * width + x] = (int) Math.round(SOLID * Math.max(0, Math.min(1, cover)));
      }
    }
  }

  /** Returns the ink, which starts this many pixels above its cell. */
  Stencil stencil(int above) {
    return Stencil.cut(ink, width, 0, width, 0, above);
  }
}
