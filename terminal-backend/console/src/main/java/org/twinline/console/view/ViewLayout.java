package org.twinline.console.view;

/**
 * Where a widget's parts lie, in the toolkit's units. The picture and the scroll bar share the
 * space. The find bar floats over the picture's top right corner, and the target of a link over its
 * bottom left.
 */
public record ViewLayout(Box picture, Box scrollBar, Box findBar, Box linkTarget) {
  /** The fewest columns that a widget asks its parent for. */
  public static final int MIN_COLUMNS = 10;

  /** The size that a floating part prefers. */
  public record Size(double width, double height) {}

  /** Lays the parts out in the space inside a widget's border. */
  public static ViewLayout of(
      Box space, double scrollBarWidth, Size findBar, Size linkTarget, ViewState state) {
    var picture =
        new Box(
            space.x(),
            space.y(),
            Math.max(0, space.width() - scrollBarWidth),
            Math.max(0, space.height()));
    double findWidth = Math.min(findBar.width(), picture.width());
    double findTop = state.findBarBelow() ? picture.bottom() - findBar.height() : picture.y();
    return new ViewLayout(
        picture,
        new Box(picture.right(), picture.y(), scrollBarWidth, picture.height()),
        new Box(picture.right() - findWidth, findTop, findWidth, findBar.height()),
        new Box(
            picture.x(),
            picture.bottom() - linkTarget.height(),
            Math.min(linkTarget.width(), picture.width()),
            linkTarget.height()));
  }
}
