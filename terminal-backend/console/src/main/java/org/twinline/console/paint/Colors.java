package org.twinline.console.paint;

/** Arithmetic on colours given as {@code 0xAARRGGBB}. */
public final class Colors {
  public static final int OPAQUE = 0xff000000;

  /** Text is legible on a highlight when their brightness, out of 255, differs by this much. */
  private static final int LEGIBLE = 60;

  private Colors() {}

  /** Returns the opaque colour that lies a share of the way, out of 255, from one to the other. */
  public static int mix(int from, int to, int share) {
    // Red and blue have room for their products side by side. The last terms divide by 255.
    int redBlue = (from & 0xff00ff) * (255 - share) + (to & 0xff00ff) * share + 0x010001;
    int green = (from & 0xff00) * (255 - share) + (to & 0xff00) * share + 0x100;
    return OPAQUE
        | (((redBlue + ((redBlue >>> 8) & 0xff00ff)) >>> 8) & 0xff00ff)
        | (((green + ((green >>> 8) & 0xff00)) >>> 8) & 0xff00);
  }

  /** Lays a colour that may be translucent over another. */
  public static int over(int top, int bottom) {
    return mix(bottom, top, top >>> 24);
  }

  /** Returns the text's colour, or black or white if it could not be read on the background. */
  public static int legible(int text, int background) {
    if (Math.abs(brightness(text) - brightness(background)) >= LEGIBLE) {
      return text;
    }
    return brightness(background) < 128 ? 0xffffffff : OPAQUE;
  }

  private static int brightness(int rgb) {
    return (((rgb >> 16) & 0xff) * 77 + ((rgb >> 8) & 0xff) * 150 + (rgb & 0xff) * 29) >> 8;
  }
}
