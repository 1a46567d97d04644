package org.twinline.inspector;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;
import org.twinline.inspector.keyboard.KeyboardPane;
import org.twinline.inspector.keyboard.LiveKeymap;
import org.twinline.readline.Readline;

/**
 * A US keyboard that shows what each key does in an editor's current keymap: plain, with Ctrl, with
 * Alt and after Ctrl-X. A search finds any command and its keys.
 */
public final class KeyboardMap extends ThemedPanel {
  /** Creates a map that follows a reader's keymap from now on, through a trace listener. */
  public KeyboardMap(Readline readline) {
    super("keyboard-map");
    var pane = new KeyboardPane();
    setContent(pane);
    var latest = new AtomicReference<@Nullable LiveKeymap>();
    readline.addTraceListener(
        event -> {
          // A listener runs on the editing thread, where the editor may be read.
          if (latest.getAndSet(LiveKeymap.of(readline, event.keys())) == null) {
            Platform.runLater(() -> pane.show(Objects.requireNonNull(latest.getAndSet(null))));
          }
        });
    // This makes an event, so that the map fills in before the first key.
    readline.edit(editor -> {});
  }
}
