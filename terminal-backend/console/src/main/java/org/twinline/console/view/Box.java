package org.twinline.console.view;

/** A rectangle, in whichever unit its user names. */
public record Box(double x, double y, double width, double height) {
  public double right() {
    return x + width;
  }

  public double bottom() {
    return y + height;
  }

  /**
   * Converts from a surface's pixels to the units of a widget in which the surface starts at a
   * point.
   */
  public Box toWidget(double scale, double left, double top) {
    return new Box(left + x / scale, top + y / scale, width / scale, height / scale);
  }
}
