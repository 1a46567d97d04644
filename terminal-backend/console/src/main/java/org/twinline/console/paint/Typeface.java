package org.twinline.console.paint;

import java.util.List;

/** A toolkit's font at one size. It counts in device pixels, and belongs to the UI thread. */
public interface Typeface {
  /** One character with its marks, at a place, and scaled by the given factors. */
  record Placed(String text, Face face, int x, int baseline, double scaleX, int scaleY) {}

  CellSize cell();

  /** Returns how wide a character with its marks is drawn, or 0 if it would leave no ink. */
  double inkWidth(String text);

  /**
   * Draws characters that {@link #inkWidth} has measured, in white on a black sheet, and returns
   * its pixels row by row.
   */
  int[] draw(List<Placed> characters, int width, int height);
}
