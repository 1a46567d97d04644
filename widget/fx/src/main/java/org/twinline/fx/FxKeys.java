package org.twinline.fx;

import java.util.Objects;
import java.util.stream.Collectors;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.geometry.Point2D;
import javafx.scene.Scene;
import javafx.scene.input.InputMethodEvent;
import javafx.scene.input.InputMethodRequests;
import javafx.scene.input.InputMethodTextRun;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.twinline.console.keys.Held;
import org.twinline.console.keys.KeyRules;
import org.twinline.console.view.Presenter;

/** Hands key and input-method events to the presenter. */
final class FxKeys implements InputMethodRequests {
  private final ConsoleView view;
  private final Presenter presenter;
  private final EventHandler<KeyEvent> beforeMnemonics = this::takeAltKeys;
  private boolean traversing;

  private FxKeys(ConsoleView view, Presenter presenter) {
    this.view = view;
    this.presenter = presenter;
  }

  static FxKeys install(ConsoleView view, Presenter presenter) {
    var keys = new FxKeys(view, presenter);
    view.addEventHandler(KeyEvent.ANY, keys::handle);
    // A dead key loses its accent unless both of these are set.
    view.setInputMethodRequests(keys);
    view.setOnInputMethodTextChanged(keys::compose);
    view.sceneProperty().flatMap(Scene::windowProperty).subscribe(keys::moveTo);
    return keys;
  }

  /** A scene runs mnemonics before its nodes see a key. Only the window comes earlier. */
  private void moveTo(@Nullable Window before, @Nullable Window now) {
    if (before != null) {
      before.removeEventFilter(KeyEvent.ANY, beforeMnemonics);
    }
    if (now != null) {
      now.addEventFilter(KeyEvent.ANY, beforeMnemonics);
    }
  }

  private void takeAltKeys(KeyEvent event) {
    if (view.isEditable() && (event.isAltDown() || event.getCode() == KeyCode.ALT)) {
      handle(event);
    }
  }

  private void handle(KeyEvent event) {
    if (traversing || !view.equals(event.getTarget())) {
      return;
    }
    KeyRules rules = presenter.keys();
    var held =
        new Held(event.isControlDown(), event.isAltDown(), event.isShiftDown(), event.isMetaDown());
    boolean ours = true;
    if (event.getEventType().equals(KeyEvent.KEY_PRESSED)) {
      ours = rules.pressed(event.getCode().getCode(), held);
    } else if (event.getEventType().equals(KeyEvent.KEY_RELEASED)) {
      ours = rules.released(event.getCode().getCode());
    } else {
      event.getCharacter().chars().forEach(unit -> rules.typed((char) unit, held));
    }
    if (ours) {
      event.consume();
    }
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
