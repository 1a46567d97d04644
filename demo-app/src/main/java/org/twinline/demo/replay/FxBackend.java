package org.twinline.demo.replay;

import javafx.event.Event;
import javafx.event.EventType;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.twinline.console.Shortcuts;
import org.twinline.demo.window.FxThread;
import org.twinline.emulator.Modifier;
import org.twinline.fx.ConsoleView;
import org.twinline.readline.terminal.TerminalSize;

/** Fires JavaFX events at a {@link ConsoleView}. JavaFX cannot start without a display. */
final class FxBackend extends WidgetBackend {
  private final Scene scene;

  private FxBackend(TerminalSize size, String terminalType) {
    super(size, terminalType);
    scene =
        FxThread.call(
            () -> {
              var view = new ConsoleView(console);
              view.setShortcuts(Shortcuts.NONE);
              view.setOptionAsMeta(true);
              return new Scene(view);
            });
  }

  static Backend.Factory factory() {
    FxThread.start();
    return FxBackend::new;
  }

  @Override
  void onUiThread(Runnable task) {
    FxThread.run(task);
  }

  @Override
  void fire(Keystroke key) {
    KeyCode code =
        KeyCode.valueOf(Character.isDigit(key.key().charAt(0)) ? "DIGIT" + key.key() : key.key());
    fire(KeyEvent.KEY_PRESSED, code, KeyEvent.CHAR_UNDEFINED, key);
    if (!key.typed().isEmpty()) {
      fire(KeyEvent.KEY_TYPED, KeyCode.UNDEFINED, key.typed(), key);
    }
    fire(KeyEvent.KEY_RELEASED, code, KeyEvent.CHAR_UNDEFINED, key);
  }

  private void fire(EventType<KeyEvent> type, KeyCode code, String character, Keystroke key) {
    Event.fireEvent(
        scene.getRoot(),
        new KeyEvent(
            type,
            character,
            "",
            code,
            key.has(Modifier.SHIFT),
            key.has(Modifier.CONTROL),
            key.has(Modifier.ALT),
            false));
  }
}
