package org.twinline.console.raster;

import org.twinline.emulator.Picture;

/** Pixels that are ready to lay over others: row by row, as premultiplied {@code 0xAARRGGBB}. */
public final class Sprite {
  private final int width;
  private final int height;
  private final int[] pixels;

  /** Creates a transparent sprite. */
  public Sprite(int width, int height) {
    this.width = width;
    this.height = height;
    pixels = new int[width * height];
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** Returns the array itself. */
  public int[] pixels() {
    return pixels;
  }

  /**
   * Sets the pixels that a picture covers when it is scaled to a rectangle, which may stick out.
   */
  public void draw(Picture picture, int left, int top, int scaledWidth, int scaledHeight) {
    double across = (double) picture.width() / scaledWidth;
    double down = (double) picture.height() / scaledHeight;
    boolean sameSize = picture.width() == scaledWidth && picture.height() == scaledHeight;
    for (int y = Math.max(0, top); y < Math.min(height, top + scaledHeight); y++) {
      for (int x = Math.max(0, left); x < Math.min(width, left + scaledWidth); x++) {
        pixels[y * width + x] =
            sameSize
                ? premultiplied(picture.pixel(x - left, y - top))
                : average(picture, (x - left + 0.5) * across, (y - top + 0.5) * down, across, down);
      }
    }
  }

  /** Packs premultiplied channels from 0 to 1. */
  public static int pack(double alpha, double red, double green, double blue) {
    int opacity = level(alpha, 255);
    return (opacity << 24)
        | (level(red, opacity) << 16)
        | (level(green, opacity) << 8)
        | level(blue, opacity);
  }

  private static int level(double share, int most) {
    return Math.max(0, Math.min(most, (int) (share * 255 + 0.5)));
  }

  private static int premultiplied(int argb) {
    int alpha = argb >>> 24;
    if (alpha == 255) {
      return argb;
    }
    double unit = alpha / (255.0 * 255);
    return pack(
        alpha / 255.0,
        ((argb >> 16) & 0xff) * unit,
        ((argb >> 8) & 0xff) * unit,
        (argb & 0xff) * unit);
  }

  /**
   * Averages a box of at least one pixel. That keeps thin lines when reducing, and is bilinear when
   * enlarging.
   */
  private static int average(Picture picture, double x, double y, double across, double down) {
    double left = Math.max(0, x - Math.max(1, across) / 2);
    double right = Math.min(picture.width(), x + Math.max(1, across) / 2);
    double top = Math.max(0, y - Math.max(1, down) / 2);
    double bottom = Math.min(picture.height(), y + Math.max(1, down) / 2);
    double alpha = 0;
    double red = 0;
    double green = 0;
    double blue = 0;
    for (int row = (int) top; row < bottom; row++) {
      double rowShare = Math.min(row + 1, bottom) - Math.max(row, top);
      for (int column = (int) left; column < right; column++) {
        int argb = picture.pixel(column, row);
        double weight =
            rowShare * (Math.min(column + 1, right) - Math.max(column, left)) * (argb >>> 24);
        alpha += weight;
        red += weight * ((argb >> 16) & 0xff);
        green += weight * ((argb >> 8) & 0xff);
        blue += weight * (argb & 0xff);
      }
    }
    double unit = 1 / ((right - left) * (bottom - top) * 255 * 255);
    return pack(alpha * unit * 255, red * unit, green * unit, blue * unit);
  }
}
