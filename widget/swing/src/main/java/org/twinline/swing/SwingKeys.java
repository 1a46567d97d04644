package org.twinline.swing;

import java.awt.KeyEventDispatcher;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.awt.event.InputEvent;
import java.awt.event.InputMethodEvent;
import java.awt.event.InputMethodListener;
import java.awt.event.KeyEvent;
import java.awt.font.TextHitInfo;
import java.awt.im.InputMethodRequests;
import java.text.AttributedCharacterIterator;
import java.text.AttributedCharacterIterator.Attribute;
import java.text.AttributedString;
import javax.swing.Action;
import javax.swing.JPopupMenu;
import javax.swing.KeyStroke;
import javax.swing.MenuElement;
import javax.swing.MenuSelectionManager;
import org.jspecify.annotations.Nullable;
import org.twinline.console.keys.Chord;
import org.twinline.console.keys.Held;
import org.twinline.console.keys.KeyRules;
import org.twinline.console.view.Presenter;

/**
 * Hands key, focus and input-method events to the presenter. To an input method the console looks
 * empty, since what has been sent to a program cannot be taken back.
 *
 * <p>The console acts on a key after the view's listeners and before the input maps. It also
 * watches the keys of other components: a menu that closes on a press hands back the focus in time
 * for the typed event.
 */
final class SwingKeys
    implements KeyEventDispatcher, FocusListener, InputMethodListener, InputMethodRequests {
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

    view.addFocusListener(keys);
    view.addInputMethodListener(keys);
    return keys;
  }

  static Held held(InputEvent event) {
    return new Held(
        event.isControlDown(), event.isAltDown(), event.isShiftDown(), event.isMetaDown());
  }

  static Chord chord(KeyEvent event) {
    // For a key of another script, the extended code is the character with a flag above it.
    int extended = event.getExtendedKeyCode();
    int label = extended > Character.MAX_CODE_POINT ? extended & 0xffff : event.getKeyChar();
    return KeyRules.chord(event.getKeyCode(), label, held(event));
  }

  void startWatching() {
    stopWatching();
    KeyboardFocusManager.getCurrentKeyboardFocusManager().addKeyEventDispatcher(this);
  }

  void stopWatching() {
    KeyboardFocusManager.getCurrentKeyboardFocusManager().removeKeyEventDispatcher(this);
  }

  @Override
  public boolean dispatchKeyEvent(KeyEvent event) {
    if (event.isConsumed() || !view.equals(event.getSource())) {
      watch(event);
    }
    return false;
  }

  /** Returns whether the event is a release that the console keeps. */
  private boolean watch(KeyEvent event) {
    if (event.getID() == KeyEvent.KEY_PRESSED) {
      presenter.keys().approaching(chord(event).code());
    }
    return event.getID() == KeyEvent.KEY_RELEASED && presenter.keys().released(chord(event).code());
  }

  void beforeListeners(KeyEvent event) {
    if (watch(event) && !isMenuOpen()) {
      event.consume();
    }
  }

  void afterListeners(KeyEvent event) {
    boolean ours =
        switch (event.getID()) {
          case KeyEvent.KEY_PRESSED ->
              !isMenuOpen() && !isBoundOnView(event) && presenter.keys().pressed(chord(event));
          case KeyEvent.KEY_TYPED ->
              presenter.keys().typed(String.valueOf(event.getKeyChar()), held(event));
          default -> false;
        };
    if (ours) {
      event.consume();
    }
  }

  void afterInputMaps(KeyEvent event) {
    if (event.getID() == KeyEvent.KEY_PRESSED
        && !event.isConsumed()
        && presenter.keys().unclaimed()) {
      event.consume();
    }
  }

  /** A menu takes the focus only some time after it opens, and an unfocusable one never does. */
  private static boolean isMenuOpen() {
    MenuElement[] path = MenuSelectionManager.defaultManager().getSelectedPath();
    return path.length > 0 && !(path[0] instanceof JPopupMenu popup && !popup.isFocusable());
  }

  private boolean isBoundOnView(KeyEvent event) {
    Object binding = view.getInputMap().get(KeyStroke.getKeyStrokeForEvent(event));
    Action action = binding == null ? null : view.getActionMap().get(binding);
    return action != null && action.isEnabled();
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
