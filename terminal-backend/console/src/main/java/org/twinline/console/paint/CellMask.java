package org.twinline.console.paint;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;

/** How much ink each pixel of one cell has, from 0 to {@link #SOLID}. */
final class CellMask {
  static final int SOLID = 255;

  /** A rectangle of equal ink. */
  record Patch(int x, int y, int width, int height, int alpha) {}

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

  /** Returns the ink as few rectangles that do not overlap. */
  List<Patch> patches() {
    var patches = new ArrayList<Patch>();
    for (int y = 0; y < height; y++) {
      int x = 0;
      while (x < width) {
        int start = x;
        int alpha = at(x, y);
        while (x < width && at(x, y) == alpha) {
          x++;
        }
        if (alpha > 0) {
          addBelow(patches, new Patch(start, y, x - start, 1, alpha));
        }
      }
    }
    return patches;
  }

  private static void addBelow(List<Patch> patches, Patch run) {
    for (int i = 0; i < patches.size(); i++) {
      Patch above = patches.get(i);
      if (above.y + above.height == run.y
          && above.x == run.x
          && above.width == run.width
          && above.alpha == run.alpha) {
        patches.set(i, new Patch(run.x, above.y, run.width, above.height + 1, run.alpha));
        return;
      }
    }
    patches.add(run);
  }
}
