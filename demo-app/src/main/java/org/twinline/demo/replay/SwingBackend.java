package org.twinline.demo.replay;

import java.awt.EventQueue;
import java.awt.KeyboardFocusManager;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.concurrent.CompletableFuture;
import javax.swing.KeyStroke;
import org.twinline.console.Shortcuts;
import org.twinline.emulator.Modifier;
import org.twinline.readline.terminal.TerminalSize;
import org.twinline.swing.JConsoleView;

/** Fires AWT events at a {@link JConsoleView}, which needs no display for that. */
final class SwingBackend extends WidgetBackend {
  private final JConsoleView view;

  private SwingBackend(TerminalSize size, String terminalType) {
    super(size, terminalType);
    view = CompletableFuture.supplyAsync(this::newView, EventQueue::invokeLater).join();
  }

  static Backend.Factory factory() {
    System.setProperty("java.awt.headless", "true");
    return SwingBackend::new;
  }

  private JConsoleView newView() {
    var made = new JConsoleView(console);
    made.setShortcuts(Shortcuts.NONE);
    made.setOptionAsMeta(true);
    return made;
  }

  @Override
  void onUiThread(Runnable task) {
    CompletableFuture.runAsync(task, EventQueue::invokeLater).join();
  }

  @Override
  void fire(Keystroke key) {
    int code = KeyStroke.getKeyStroke(key.key()).getKeyCode();
    fire(KeyEvent.KEY_PRESSED, code, KeyEvent.CHAR_UNDEFINED, key);
    key.typed()
        .chars()
        .forEach(unit -> fire(KeyEvent.KEY_TYPED, KeyEvent.VK_UNDEFINED, (char) unit, key));
    fire(KeyEvent.KEY_RELEASED, code, KeyEvent.CHAR_UNDEFINED, key);
  }

  private void fire(int type, int code, char character, Keystroke key) {
    int modifiers =
        (key.has(Modifier.SHIFT) ? InputEvent.SHIFT_DOWN_MASK : 0)
            | (key.has(Modifier.CONTROL) ? InputEvent.CTRL_DOWN_MASK : 0)
            | (key.has(Modifier.ALT) ? InputEvent.ALT_DOWN_MASK : 0);
    // An ordinary dispatch would send the event to whichever component has the focus.
    KeyboardFocusManager.getCurrentKeyboardFocusManager()
        .redispatchEvent(view, new KeyEvent(view, type, 0, modifiers, code, character));
  }
}
