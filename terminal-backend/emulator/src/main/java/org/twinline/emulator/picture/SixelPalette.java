package org.twinline.emulator.picture;

import java.util.Arrays;

/** Sixel's colour registers. Levels are percentages. */
public final class SixelPalette {
  /** How many registers there are. Higher numbers wrap round. */
  public static final int REGISTERS = 1024;

  private static final int OPAQUE = 0xff000000;

  /** The VT340's colours, as red, green and blue. */
  private static final int[][] INITIAL = {
    {0, 0, 0},
    {20, 20, 80},
    {80, 13, 13},
    {20, 80, 20},
    {80, 20, 80},
    {20, 80, 80},
    {80, 80, 20},
    {53, 53, 53},
    {26, 26, 26},
    {33, 33, 60},
    {60, 26, 26},
    {33, 60, 33},
    {60, 33, 60},
    {33, 60, 60},
    {60, 60, 33},
    {80, 80, 80}
  };

  private final int[] colors = new int[REGISTERS];

  public SixelPalette() {
    Arrays.fill(colors, OPAQUE);
    for (int i = 0; i < INITIAL.length; i++) {
      setRgb(i, INITIAL[i][0], INITIAL[i][1], INITIAL[i][2]);
    }
  }

  int get(int register) {
    return colors[register % REGISTERS];
  }

  void setRgb(int register, double red, double green, double blue) {
    colors[register % REGISTERS] = OPAQUE | (level(red) << 16) | (level(green) << 8) | level(blue);
  }

  /** DEC's hue is in degrees from blue, with red at 120 and green at 240. */
  void setHls(int register, int hue, int lightness, int saturation) {
    double middle = Math.min(lightness, 100);
    double reach = Math.min(saturation, 100) / 100.0 * Math.min(middle, 100 - middle);
    setRgb(
        register,
        middle + reach * share(hue - 120),
        middle + reach * share(hue - 240),
        middle + reach * share(hue));
  }

  /** Returns 1 within 60 degrees of a primary colour, falling to -1 at 120 degrees from it. */
  private static double share(int degrees) {
    int distance = Math.abs(Math.floorMod(degrees + 180, 360) - 180);
    return Math.max(-1, Math.min(1, (90 - distance) / 30.0));
  }

  private static int level(double percent) {
    return (int) Math.round(Math.min(percent, 100) * 255 / 100);
  }
}
