package org.twinline.swing;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.awt.event.InputEvent;
import java.awt.event.InputMethodEvent;
import java.awt.event.InputMethodListener;
import java.awt.event.KeyEvent;
import java.awt.event.KeyListener;
import java.awt.font.TextHitInfo;
import java.awt.im.InputMethodRequests;
import java.text.AttributedCharacterIterator;
import java.text.AttributedCharacterIterator.Attribute;
import java.text.AttributedString;
import org.jspecify.annotations.Nullable;
import org.twinline.console.keys.Held;
import org.twinline.console.view.Presenter;

/**
 * Hands key, focus and input-method events to the presenter. To an input method the console looks
 * empty, since what has been sent to a program cannot be taken back.
 */
final class SwingKeys
    implements KeyListener, FocusListener, InputMethodListener, InputMethodRequests {
  private final JConsoleView view;
  private final Presenter presenter;

  private SwingKeys(JConsoleView view, Presenter presenter) {
    this.view = view;
    this.presenter = presenter;
  }

  static SwingKeys install(JConsoleView view, Presenter presenter) {
    var keys = new SwingKeys(view, presenter);
    view.setFocusable(true);
    view.setFocusTraversalKeysEnabled(false);
    view.addKeyListener(keys);
    view.addFocusListener(keys);
    view.addInputMethodListener(keys);
    return keys;
  }

  static Held held(InputEvent event) {
    return new Held(
        event.isControlDown(), event.isAltDown(), event.isShiftDown(), event.isMetaDown());
  }

  @Override
  public void keyPressed(KeyEvent event) {
    if (presenter.keys().pressed(event.getKeyCode(), held(event))) {
      event.consume();
    } else if (event.getKeyCode() == KeyEvent.VK_CONTEXT_MENU
        && view.getComponentPopupMenu() == null) {
      Rectangle caret = view.skin.bounds(presenter.state().screenText().caret());
      SwingMouse.showMenu(view, caret.x, caret.y + caret.height);
      event.consume();
    }
  }

  @Override
  public void keyTyped(KeyEvent event) {
    presenter.keys().typed(event.getKeyChar(), held(event));
    event.consume();
  }

  @Override
  public void keyReleased(KeyEvent event) {
    if (presenter.keys().released(event.getKeyCode())) {
      event.consume();
    }
  }

  @Override
  public void focusGained(FocusEvent event) {
    presenter.setFocused(true);
  }

  @Override
  public void focusLost(FocusEvent event) {
    presenter.setFocused(false);
  }

  @Override
  public void inputMethodTextChanged(InputMethodEvent event) {
    var text = new StringBuilder();
    AttributedCharacterIterator characters = event.getText();
    if (characters != null) {
      for (int at = characters.getBeginIndex(); at < characters.getEndIndex(); at++) {
        text.append(characters.setIndex(at));
      }
    }
    int committed = event.getCommittedCharacterCount();
    presenter.compose(text.substring(0, committed), text.substring(committed));
    event.consume();
  }

  @Override
  public void caretPositionChanged(InputMethodEvent event) {
    event.consume();
  }

  @Override
  public Rectangle getTextLocation(@Nullable TextHitInfo offset) {
    Rectangle caret = view.skin.bounds(presenter.state().screenText().caret());
    Point origin = view.isShowing() ? view.getLocationOnScreen() : new Point();
    caret.translate(origin.x, origin.y);
    return caret;
  }

  @Override
  public @Nullable TextHitInfo getLocationOffset(int x, int y) {
    return null;
  }

  @Override
  public int getInsertPositionOffset() {
    return 0;
  }

  @Override
  public AttributedCharacterIterator getCommittedText(
      int begin, int end, Attribute @Nullable [] attributes) {
    return new AttributedString("").getIterator();
  }

  @Override
  public int getCommittedTextLength() {
    return 0;
  }

  @Override
  public @Nullable AttributedCharacterIterator cancelLatestCommittedText(
      Attribute @Nullable [] attributes) {
    return null;
  }

  @Override
  public AttributedCharacterIterator getSelectedText(Attribute @Nullable [] attributes) {
    return new AttributedString("").getIterator();
  }
}
