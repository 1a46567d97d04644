package org.twinline.swing;

import java.awt.Point;
import java.awt.Rectangle;
import java.text.BreakIterator;
import javax.accessibility.AccessibleContext;
import javax.accessibility.AccessibleText;
import javax.swing.text.AttributeSet;
import javax.swing.text.SimpleAttributeSet;
import org.jspecify.annotations.Nullable;
import org.twinline.console.paint.Geometry;
import org.twinline.console.view.ScreenText;

/** Presents the text in view to a screen reader, as a text area does. A row is a sentence. */
final class AccessibleScreen implements AccessibleText {
  private final JConsoleView view;

  AccessibleScreen(JConsoleView view) {
    this.view = view;
  }

  static void announce(AccessibleContext context, ScreenText before, ScreenText now) {
    if (!now.text().equals(before.text())) {
      context.firePropertyChange(AccessibleContext.ACCESSIBLE_TEXT_PROPERTY, null, now.caret());
    }
    context.firePropertyChange(
        AccessibleContext.ACCESSIBLE_CARET_PROPERTY, before.caret(), now.caret());
    if (!selected(now).equals(selected(before))) {
      context.firePropertyChange(
          AccessibleContext.ACCESSIBLE_SELECTION_PROPERTY, null, selected(now));
    }
  }

  private static String selected(ScreenText screen) {
    return screen.text().substring(screen.selectionStart(), screen.selectionEnd());
  }

  private ScreenText screen() {
    return view.presenter.state().screenText();
  }

  @Override
  public int getIndexAtPoint(Point point) {
    Geometry grid = view.presenter.geometry();
    return screen()
        .offsetAt(
            grid.rowAt(view.skin.pixelY(point.y)), (int) grid.columnAt(view.skin.pixelX(point.x)));
  }

  @Override
  public @Nullable Rectangle getCharacterBounds(int index) {
    return index < 0 || index > getCharCount() ? null : view.skin.bounds(index);
  }

  @Override
  public int getCharCount() {
    return screen().text().length();
  }

  @Override
  public int getCaretPosition() {
    return screen().caret();
  }

  @Override
  public @Nullable String getAtIndex(int part, int index) {
    return text(piece(part, index));
  }

  @Override
  public @Nullable String getAfterIndex(int part, int index) {
    Piece here = piece(part, index);
    return here == null ? null : text(piece(part, here.end()));
  }

  @Override
  public @Nullable String getBeforeIndex(int part, int index) {
    Piece here = piece(part, index);
    return here == null ? null : text(piece(part, here.start() - 1));
  }

  private record Piece(int start, int end) {}

  private @Nullable String text(@Nullable Piece piece) {
    return piece == null ? null : screen().text().substring(piece.start(), piece.end());
  }

  private @Nullable Piece piece(int part, int index) {
    ScreenText screen = screen();
    if (index < 0 || index >= getCharCount()) {
      return null;
    } else if (part == SENTENCE) {
      int row = screen.rowOf(index);
      return new Piece(screen.rowStart(row), screen.rowStart(row + 1));
    }
    BreakIterator breaks =
        part == WORD ? BreakIterator.getWordInstance() : BreakIterator.getCharacterInstance();
    breaks.setText(screen.text());
    int end = breaks.following(index);
    return new Piece(breaks.previous(), end);
  }

  @Override
  public AttributeSet getCharacterAttribute(int index) {
    return SimpleAttributeSet.EMPTY;
  }

  @Override
  public int getSelectionStart() {
    return screen().selectionStart();
  }

  @Override
  public int getSelectionEnd() {
    return screen().selectionEnd();
  }

  @Override
  public @Nullable String getSelectedText() {
    String text = selected(screen());
    return text.isEmpty() ? null : text;
  }
}
