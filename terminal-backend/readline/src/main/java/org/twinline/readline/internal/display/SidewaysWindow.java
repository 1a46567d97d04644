package org.twinline.readline.internal.display;

/** The part of a line that is in view when it scrolls sideways. It moves by thirds of its width. */
final class SidewaysWindow {
  private int margin;

  void reset() {
    margin = 0;
  }

  /** Returns the first column in view. */
  int margin() {
    return margin;
  }

  /** Moves the window to have the cursor in view, and returns the view with its edge markers. */
  Row view(Row whole, int cursor, int width) {
    int third = Math.max(1, width / 3);
    if (cursor < width - 2) {
      margin = 0;
    } else if (cursor - margin > width - 2) {
      margin = Math.max(0, cursor - Math.min(2 * third, width - 1));
    } else if (cursor - margin < 1) {
      margin = Math.max(0, (cursor - 1) / third * third);
    }
    int end = Math.min(whole.length(), margin + width);
    boolean more = whole.length() > margin + width;
    var view = new Row(width);
    for (int i = margin; i < end; i++) {
      boolean cutLeft = margin > 0 && i == margin + 1 && whole.isSecondHalf(i);
      boolean cutRight = more && i == end - 2 && whole.isSecondHalf(i + 1);
      if (margin > 0 && i == margin) {
        view.add("<", whole.face(i), Row.NO_SOURCE);
      } else if (more && i == end - 1) {
        view.add(">", whole.face(i), Row.NO_SOURCE);
      } else if (cutLeft || cutRight) {
        view.add(" ", Face.PLAIN, Row.NO_SOURCE);
      } else {
        view.add(whole, i, i + 1);
      }
    }
    return view;
  }
}
