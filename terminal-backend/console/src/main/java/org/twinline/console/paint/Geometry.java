package org.twinline.console.paint;

/** Where the grid lies on a surface. All measures are in device pixels. */
public record Geometry(
    CellSize cell, int width, int height, int top, int right, int bottom, int left) {
  /** Lays a grid out, given the padding in the toolkit's units and the screen's scale. */
  public static Geometry of(
      CellSize cell, double scale, double width, double height, double... padding) {
    return new Geometry(
        cell,
        Math.max(1, (int) Math.round(width * scale)),
        Math.max(1, (int) Math.round(height * scale)),
        (int) (padding[0] * scale),
        (int) (padding[1] * scale),
        (int) (padding[2] * scale),
        (int) (padding[3] * scale));
  }

  /** Returns how many columns fit, which may be none. */
  public int columns() {
    return Math.max(0, width - left - right) / cell.width();
  }

  /** Returns how many rows fit, which may be none. */
  public int rows() {
    return Math.max(0, height - top - bottom) / cell.height();
  }

  public int x(int column) {
    return left + column * cell.width();
  }

  public int y(int row) {
    return top + row * cell.height();
  }

  /** Returns the column under a point, with a fraction for the place within it. */
  public double columnAt(double x) {
    return (x - left) / cell.width();
  }

  /** Returns the row under a point, which may lie outside the grid. */
  public int rowAt(double y) {
    return (int) Math.floor((y - top) / cell.height());
  }
}
