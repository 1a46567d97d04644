package org.twinline.readline.internal.engine;

import java.util.function.Consumer;
import org.twinline.readline.Editor;
import org.twinline.readline.internal.display.Screen;

/** Brings the screen up to date, with the application's own drawing and any failures. */
final class Redisplay {
  private final CurrentRead current;
  private final Screen screen;
  private final Failures failures;

  Redisplay(CurrentRead current, Screen screen, Failures failures) {
    this.current = current;
    this.screen = screen;
    this.failures = failures;
  }

  void refresh(Editor editor) {
    failures.print(screen);
    Read read = current.get();
    Consumer<Editor> custom = read == null ? null : read.options.redisplay;
    if (custom != null) {
      failures.guard("redisplay", () -> custom.accept(editor));
    }
    screen.refresh();
    if (failures.print(screen)) {
      screen.refresh();
    }
  }
}
