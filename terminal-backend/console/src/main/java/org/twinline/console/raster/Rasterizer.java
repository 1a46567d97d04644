package org.twinline.console.raster;

/**
 * Finds how much of each pixel closed outlines cover. Each edge adds to the pixels on its right or
 * takes from them, by its direction, so a running sum along a row gives the covered share.
 */
public final class Rasterizer {
  /** Edges are sampled this many times in each row of pixels. */
  private static final int SAMPLES = 8;

  private static final int MAX_CURVE_STEPS = 16;

  private final int width;
  private final int height;
  private final float[] steps;
  private double penX;
  private double penY;

  public Rasterizer(int width, int height) {
    this.width = width;
    this.height = height;
    steps = new float[width * height];
  }

  public void moveTo(double x, double y) {
    penX = x;
    penY = y;
  }

  public void lineTo(double x, double y) {
    float share = (y > penY ? 1f : -1f) / SAMPLES;
    int first = (int) Math.max(0, Math.ceil(Math.min(y, penY) * SAMPLES - 0.5));
    int end = (int) Math.min(height * SAMPLES, Math.ceil(Math.max(y, penY) * SAMPLES - 0.5));
    for (int sample = first; sample < end; sample++) {
      double at = Math.max(0, penX + (x - penX) * ((sample + 0.5) / SAMPLES - penY) / (y - penY));
      if (at < width) {
        int column = (int) at;
        int pixel = sample / SAMPLES * width + column;
        steps[pixel] += share * (float) (column + 1 - at);
        if (column + 1 < width) {
          steps[pixel + 1] += share * (float) (at - column);
        }
      }
    }
    moveTo(x, y);
  }

  /** Adds a quadratic Bézier curve. */
  public void curveTo(double controlX, double controlY, double x, double y) {
    double fromX = penX;
    double fromY = penY;
    double bend = Math.abs(fromX - 2 * controlX + x) + Math.abs(fromY - 2 * controlY + y);
    int count = (int) Math.min(MAX_CURVE_STEPS, 1 + 2 * Math.sqrt(bend));
    for (int step = 1; step < count; step++) {
      double t = (double) step / count;
      double u = 1 - t;
      lineTo(
          u * u * fromX + 2 * u * t * controlX + t * t * x,
          u * u * fromY + 2 * u * t * controlY + t * t * y);
    }
    lineTo(x, y);
  }

  /** Returns each pixel's cover from 0 to 1, row by row. */
  public float[] cover() {
    float[] cover = new float[steps.length];
    for (int row = 0; row < steps.length; row += width) {
      float sum = 0;
      for (int pixel = row; pixel < row + width; pixel++) {
        sum += steps[pixel];
        cover[pixel] = Math.abs(sum) < 1e-3f ? 0 : Math.min(1, Math.abs(sum));
      }
    }
    return cover;
  }
}
