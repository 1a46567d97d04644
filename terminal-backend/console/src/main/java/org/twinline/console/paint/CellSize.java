package org.twinline.console.paint;

/** A cell in whole device pixels, so that the grid never drifts and has no seams. */
public record CellSize(int width, int height, int baseline) {
  /** Rounds a font's measures, given in device pixels. */
  public static CellSize of(double advance, double ascent, double descent) {
    int baseline = Math.max(1, (int) Math.ceil(ascent - 0.1));
    return new CellSize(
        Math.max(1, (int) Math.round(advance + 0.1)),
        baseline + Math.max(1, (int) Math.ceil(descent - 0.1)),
        baseline);
  }

  /** Returns the thickness of an underline or a thin cursor. */
  int stroke() {
    return Math.max(1, Math.round(height / 18f));
  }
}
