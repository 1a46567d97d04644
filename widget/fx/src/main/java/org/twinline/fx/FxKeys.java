package org.twinline.fx;

import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.event.Event;
import javafx.event.EventDispatchChain;
import javafx.event.EventDispatcher;
import javafx.event.EventHandler;
import javafx.geometry.Point2D;
import javafx.scene.Scene;
import javafx.scene.control.Tooltip;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.InputMethodRequests;
import javafx.scene.input.InputMethodTextRun;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.stage.PopupWindow;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.twinline.console.keys.Chord;
import org.twinline.console.keys.Held;
import org.twinline.console.keys.HostSystem;
import org.twinline.console.keys.KeyRules;
import org.twinline.console.view.Presenter;

/**
 * Hands key and input-method events to the presenter.
 *
 * <p>The console acts on a key after pop-ups, filters and the view's own handlers have let it pass.
 * It also watches from outside the whole dispatch, to learn of a press that never arrives, and of
 * one that it offered to the application's accelerators in vain.
 */
final class FxKeys implements InputMethodRequests {
  private final ConsoleView view;
  private final Presenter presenter;
  private final KeyRules rules;
  private final EventHandler<KeyEvent> windowFilter = this::filterInWindow;
  private long popupsBeforePress;
  private boolean takenInWindow;
  private boolean traversing;

  private FxKeys(ConsoleView view, Presenter presenter) {
    this.view = view;
    this.presenter = presenter;
    rules = presenter.keys();
    rules.useJavaFxEvents();
  }

  static FxKeys install(ConsoleView view, Presenter presenter) {
    var keys = new FxKeys(view, presenter);
    EventDispatcher handlers = view.getEventDispatcher();
    view.setEventDispatcher(
        (event, tail) -> keys.dispatchAfterHandlers(handlers.dispatchEvent(event, tail)));
    // A dead key loses its accent unless both of these are set.
    view.setInputMethodRequests(keys);
    view.setOnInputMethodTextChanged(keys::compose);
    view.sceneProperty().flatMap(Scene::windowProperty).subscribe(keys::moveTo);
    return keys;
  }

  private void moveTo(@Nullable Window before, @Nullable Window now) {
    if (before != null) {
      before.removeEventFilter(KeyEvent.ANY, windowFilter);
    }
    if (now != null) {
      now.addEventFilter(KeyEvent.ANY, windowFilter);
    }
  }

  /** Runs around the whole dispatch of each event for the view or a part of it. */
  @Nullable Event dispatchFirst(Event event, EventDispatchChain tail) {
    if (traversing
        || !(event instanceof KeyEvent key)
        || key.getEventType().equals(KeyEvent.KEY_TYPED)) {
      return tail.dispatchEvent(event);
    }
    watch(key);
    popupsBeforePress = popups();
    Event left = tail.dispatchEvent(event);
    return left != null && isPress(key) && rules.unclaimed() ? null : left;
  }

  private void watch(KeyEvent event) {
    if (isPress(event)) {
      rules.approaching(chord(event).code());
    } else if (event.getEventType().equals(KeyEvent.KEY_RELEASED)) {
      rules.released(chord(event).code());
    }
  }

  private void filterInWindow(KeyEvent event) {
    if (!isForView(event)) {
      watch(event);
      return;
    }
    if (isPress(event)) {
      takenInWindow = mustPrecedeMnemonics(event);
    }
    if (takenInWindow
        && !event.getEventType().equals(KeyEvent.KEY_RELEASED)
        && (handle(event) || rules.unclaimed() || event.getCode().isModifierKey())) {
      event.consume();
    }
  }

  /**
   * A scene runs mnemonics before its filters and nodes see a key, so only the window can keep one
   * for the console. On Windows, any Alt key that reaches the scene also arms the mnemonics for the
   * plain letters that follow.
   */
  private boolean mustPrecedeMnemonics(KeyEvent event) {
    if (!event.isAltDown() || !view.isEditable()) {
      return event.getCode() == KeyCode.ALT && view.isEditable();
    }
    Scene scene = view.getScene();
    boolean mnemonic = matches(scene.getMnemonics().keySet(), event);
    boolean arms = HostSystem.current() == HostSystem.WINDOWS && !scene.getMnemonics().isEmpty();
    return event.getCode() == KeyCode.ALT
        || switch (rules.ownerOf(chord(event))) {
          case WIDGET, PROGRAM -> mnemonic || arms;
          case APPLICATION_FIRST ->
              arms && !mnemonic && !matches(scene.getAccelerators().keySet(), event);
          case APPLICATION -> false;
        };
  }

  private static boolean matches(Set<KeyCombination> combinations, KeyEvent event) {
    return combinations.stream().anyMatch(combination -> combination.match(event));
  }

  private @Nullable Event dispatchAfterHandlers(@Nullable Event event) {
    return event instanceof KeyEvent key && isForView(key) && handle(key) ? null : event;
  }

  private boolean isForView(KeyEvent event) {
    return !traversing && view.equals(event.getTarget());
  }

  /** Returns whether the event is to go no further. */
  private boolean handle(KeyEvent event) {
    if (view.getSkin() instanceof ConsoleViewSkin skin && skin.menu().isShowing()) {
      // A key that the open menu has no use for must neither be sent nor move the focus.
      return true;
    } else if (isPress(event)) {
      // A pop-up that closed on this key has used it, even if it did not consume it.
      return popups() < popupsBeforePress || rules.pressed(chord(event));
    }
    return event.getEventType().equals(KeyEvent.KEY_TYPED)
        && rules.typed(event.getCharacter(), chord(event).held());
  }

  private static long popups() {
    return Window.getWindows().stream()
        .filter(window -> window instanceof PopupWindow && !(window instanceof Tooltip))
        .count();
  }

  private static boolean isPress(KeyEvent event) {
    return event.getEventType().equals(KeyEvent.KEY_PRESSED);
  }

  static Chord chord(KeyEvent event) {
    String label = Objects.requireNonNullElse(event.getText(), "");
    return KeyRules.chord(
        event.getCode().getCode(),
        label.isEmpty() ? 0 : label.charAt(0),
        new Held(
            event.isControlDown(), event.isAltDown(), event.isShiftDown(), event.isMetaDown()));
  }

  /** JavaFX has no public call for this, but a Tab that nobody consumes does it. */
  void traverse(boolean backwards) {
    traversing = true;
    try {
      Event.fireEvent(
          view,
          new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, backwards, false, false, false));
    } finally {
      traversing = false;
    }
  }

  private void compose(InputMethodEvent event) {
    if (view.equals(event.getTarget())) {
      presenter.compose(
          Objects.requireNonNullElse(event.getCommitted(), ""),
          event.getComposed().stream()
              .map(InputMethodTextRun::getText)
              .collect(Collectors.joining()));
      event.consume();
    }
  }

  @Override
  public Point2D getTextLocation(int offset) {
    if (view.getSkin() instanceof ConsoleViewSkin skin) {
      var caret = skin.screenBounds(presenter.state().screenText().caret());
      return new Point2D(caret.getMinX(), caret.getMaxY());
    }
    return Point2D.ZERO;
  }

  @Override
  public int getLocationOffset(int x, int y) {
    return 0;
  }

  /** What has been sent to a program cannot be taken back. */
  @Override
  public void cancelLatestCommittedText() {}

  @Override
  public String getSelectedText() {
    return "";
  }
}
