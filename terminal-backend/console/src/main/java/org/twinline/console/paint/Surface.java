package org.twinline.console.paint;

/** Where a widget lets the painter draw. It keeps its pixels, and counts in device pixels. */
public interface Surface {
  /** Fills a rectangle with a colour given as {@code 0xAARRGGBB}. */
  void fill(int x, int y, int width, int height, int argb);

  /** Draws one character with its marks, scaled by the given factors. */
  void glyph(String text, Face face, int x, int baseline, double scaleX, int scaleY, int argb);

  /** Returns how wide {@link #glyph} draws the text, or 0 if it would leave no ink. */
  double inkWidth(String text);
}
