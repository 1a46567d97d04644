package org.twinline.console.paint;

import java.util.List;

/**
 * A toolkit's font at one size. It counts in device pixels. All but {@link #load} belongs to the UI
 * thread.
 */
public interface Typeface {
  /** What {@link #inkWidth} returns while another thread looks for a font. */
  double SEARCHING = -1;

  /** A text at a place, and scaled by the given factors. */
  record Placed(String text, Face face, int x, int baseline, double scaleX, int scaleY) {}

  CellSize cell();

  /**
   * On another thread, opens the fonts that a text needs, so that measuring and drawing it will be
   * quick. Meanwhile the UI thread uses this typeface only for single ASCII characters.
   */
  void load(String text, Face face);

  /**
   * Returns how wide a text is drawn, or 0 if no font has it or it would leave no ink. The text is
   * one character with its marks, or a word in one script, to be shaped, or ASCII punctuation, to
   * be drawn with ligatures.
   */
  double inkWidth(String text);

  /**
   * Draws texts that {@link #inkWidth} has measured, in white on a black sheet, and returns its
   * pixels row by row.
   */
  int[] draw(List<Placed> characters, int width, int height);
}
