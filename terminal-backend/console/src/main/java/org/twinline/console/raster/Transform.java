package org.twinline.console.raster;

/** An affine transformation, with its fields in OpenType's order. */
public record Transform(double xx, double yx, double xy, double yy, double dx, double dy) {
  public static Transform translation(double x, double y) {
    return new Transform(1, 0, 0, 1, x, y);
  }

  public static Transform scaling(double x, double y) {
    return new Transform(x, 0, 0, y, 0, 0);
  }

  public double x(double x, double y) {
    return xx * x + xy * y + dx;
  }

  public double y(double x, double y) {
    return yx * x + yy * y + dy;
  }

  /** Returns the transformation that applies another one first, and then this. */
  public Transform after(Transform first) {
    return new Transform(
        xx * first.xx + xy * first.yx,
        yx * first.xx + yy * first.yx,
        xx * first.xy + xy * first.yy,
        yx * first.xy + yy * first.yy,
        x(first.dx, first.dy),
        y(first.dx, first.dy));
  }

  /** Returns the inverse. Its fields are not finite if there is none. */
  public Transform inverse() {
    double det = xx * yy - xy * yx;
    return new Transform(yy / det, -yx / det, -xy / det, xx / det, 0, 0)
        .after(translation(-dx, -dy));
  }
}
