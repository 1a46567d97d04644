package org.twinline.fx;

import java.util.ArrayList;
import javafx.geometry.BoundingBox;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleAttribute;
import org.jspecify.annotations.Nullable;
import org.twinline.console.view.ScreenText;

/** Presents the text in view to a screen reader, as a text area does. */
final class FxAccessibility {
  private FxAccessibility() {}

  static void announce(ConsoleView view, ScreenText before, ScreenText now) {
    if (!now.text().equals(before.text())) {
      view.notifyAccessibleAttributeChanged(AccessibleAttribute.TEXT);
    }
    if (now.caret() != before.caret()) {
      view.notifyAccessibleAttributeChanged(AccessibleAttribute.CARET_OFFSET);
    }
    if (now.selectionStart() != before.selectionStart()
        || now.selectionEnd() != before.selectionEnd()) {
      view.notifyAccessibleAttributeChanged(AccessibleAttribute.SELECTION_START);
      view.notifyAccessibleAttributeChanged(AccessibleAttribute.SELECTION_END);
    }
  }

  static @Nullable Object query(
      ConsoleViewSkin skin, AccessibleAttribute attribute, Object... parameters) {
    ConsoleView view = skin.getSkinnable();
    ScreenText text = view.presenter.state().screenText();
    int number = parameters.length > 0 && parameters[0] instanceof Integer given ? given : 0;
    return switch (attribute) {
      case TEXT -> text.text();
      case FONT -> view.getFont();
      case EDITABLE -> view.isEditable();
      case CARET_OFFSET -> text.caret();
      case SELECTION_START -> text.selectionStart();
      case SELECTION_END -> text.selectionEnd();
      case LINE_FOR_OFFSET -> number > text.text().length() ? null : text.rowOf(number);
      case LINE_START -> number >= view.getRows() ? null : text.rowStart(number);
      case LINE_END ->
          number >= view.getRows() ? null : Math.min(text.rowEnd(number) + 1, text.text().length());
      case OFFSET_AT_POINT -> skin.offsetAt((Point2D) parameters[0]);
      case BOUNDS_FOR_RANGE -> bounds(skin, text, number, (Integer) parameters[1]);
      default -> null;
    };
  }

  private static Bounds[] bounds(ConsoleViewSkin skin, ScreenText text, int start, int end) {
    var rows = new ArrayList<Bounds>();
    for (int row = text.rowOf(start); row <= text.rowOf(end); row++) {
      Bounds first = skin.screenBounds(Math.max(start, text.rowStart(row)));
      Bounds last = skin.screenBounds(Math.min(end, text.rowEnd(row)));
      rows.add(
          new BoundingBox(
              first.getMinX(),
              first.getMinY(),
              last.getMaxX() - first.getMinX(),
              first.getHeight()));
    }
    return rows.toArray(Bounds[]::new);
  }
}
