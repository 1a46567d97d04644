package org.twinline.console.paint;

/**
 * The application's choices about how text is painted.
 *
 * @param minimumContrast the least contrast ratio between text and its background, as WCAG defines
 *     it: from 1, which changes no colour, to 21
 * @param ligatures whether the font's programming ligatures are used
 * @param rightToLeft whether right-to-left text is reordered for display
 */
public record TextOptions(double minimumContrast, boolean ligatures, boolean rightToLeft) {
  /** What a widget starts with. */
  public static final TextOptions DEFAULT = new TextOptions(3, false, true);

  /** Checks the contrast. */
  public TextOptions {
    if (!(minimumContrast >= 1 && minimumContrast <= 21)) {
      throw new IllegalArgumentException(
          "a contrast ratio is from 1 to 21, not " + minimumContrast);
    }
  }
}
