package org.twinline.readline.internal.extensions;

import org.twinline.readline.Command;
import org.twinline.readline.Editor;
import org.twinline.readline.internal.input.Dispatcher;
import org.twinline.readline.settings.Setting;
import org.twinline.readline.settings.Settings;

/**
 * Tells pasted tabs and line breaks from typed ones by their pace, where nothing brackets a paste.
 */
final class PasteDetector implements Extension {
  /** A slow link may deliver two or three typed keys together, but hardly more. */
  private static final int BURST_KEYS = 3;

  /** No finger, and no key that repeats, follows a key this soon. */
  private static final int GAP_MILLIS = 10;

  private final Settings settings;
  private final Dispatcher dispatcher;
  private int keysSincePause;

  PasteDetector(Settings settings, Dispatcher dispatcher) {
    this.settings = settings;
    this.dispatcher = dispatcher;
  }

  @Override
  public boolean isOn() {
    return settings.get(Setting.DETECT_PASTE);
  }

  boolean isInBurst() {
    return keysSincePause >= BURST_KEYS && isOn();
  }

  void inputPaused() {
    keysSincePause = 0;
  }

  @Override
  public void commandFinished(Editor editor) {
    keysSincePause = Math.min(BURST_KEYS, keysSincePause + 1);
  }

  @Override
  public Command variant(String name, Command plain) {
    return switch (name) {
      case "complete", "menu-complete", "old-menu-complete", "menu-next" ->
          (editor, count) -> tab(editor, count, plain);
      case "accept-line", "menu-accept" ->
          (editor, count) -> enter(editor, count, plain, editor.key() == '\r');
      default -> plain;
    };
  }

  private void tab(Editor editor, int count, Command plain) {
    if (editor.key() != '\t' || editor.keys().length() > 1) {
      plain.run(editor, count);
    } else if (isInBurst()) {
      editor.insert("\t");
    } else {
      dispatcher.readMore(
          next -> pasted(editor, "\t", next), GAP_MILLIS, () -> plain.run(editor, count));
    }
  }

  /** The break that ends a paste accepts the line, as it cannot be told from a typed one. */
  private void enter(Editor editor, int count, Command plain, boolean afterReturn) {
    dispatcher.readMore(
        next -> {
          if (afterReturn && next == '\n') {
            enter(editor, count, plain, false);
          } else {
            pasted(editor, "\n", next);
          }
        },
        GAP_MILLIS,
        () -> plain.run(editor, count));
  }

  private void pasted(Editor editor, String text, int next) {
    keysSincePause = BURST_KEYS;
    editor.insert(text);
    dispatcher.unread(next);
  }
}
