package org.twinline.console.paint;

import java.util.stream.IntStream;

/** The contrast ratio of WCAG 2, from 1 for equal colours to 21 for black and white. */
public final class Contrast {
  private static final int WHITE = 0xffffffff;

  /** The light that each level of an sRGB channel gives, from 0 to 1. */
  private static final double[] LINEAR =
      IntStream.range(0, 256)
          .mapToDouble(level -> level / 255.0)
          .map(level -> level <= 0.04045 ? level / 12.92 : Math.pow((level + 0.055) / 1.055, 2.4))
          .toArray();

  private Contrast() {}

  public static double ratio(int one, int other) {
    double quotient = (luminance(one) + 0.05) / (luminance(other) + 0.05);
    return quotient < 1 ? 1 / quotient : quotient;
  }

  /**
   * Returns the text's colour, mixed with as little black or white as reaches a ratio. Text that is
   * lighter than its background stays lighter if that can reach it, and the reverse.
   */
  public static int ensure(int text, int background, double minimum) {
    if (ratio(text, background) >= minimum) {
      return text;
    }
    int away = luminance(text) > luminance(background) ? WHITE : Colors.OPAQUE;
    int across = away == WHITE ? Colors.OPAQUE : WHITE;
    double reach = ratio(away, background);
    int target = reach >= minimum || reach >= ratio(across, background) ? away : across;
    int tooLittle = 0;
    int enough = 255;
    while (enough - tooLittle > 1) {
      int share = (tooLittle + enough) / 2;
      if (ratio(Colors.mix(text, target, share), background) >= minimum) {
        enough = share;
      } else {
        tooLittle = share;
      }
    }
    return Colors.mix(text, target, enough);
  }

  /**
   * Returns whether a character is a piece of a drawing, whose colours must stay as they are: box
   * drawing, blocks, Braille, Powerline's separators and the legacy computing symbols.
   */
  public static boolean isExempt(int codePoint) {
    return (codePoint >= 0x2500 && codePoint <= 0x259f)
        || (codePoint >= 0x2800 && codePoint <= 0x28ff)
        || (codePoint >= 0xe0b0 && codePoint <= 0xe0d7)
        || (codePoint >= 0x1fb00 && codePoint <= 0x1fbaf);
  }

  private static double luminance(int rgb) {
    return 0.2126 * LINEAR[(rgb >> 16) & 0xff]
        + 0.7152 * LINEAR[(rgb >> 8) & 0xff]
        + 0.0722 * LINEAR[rgb & 0xff];
  }
}
