package org.twinline.readline.internal.engine;

import java.util.function.Consumer;
import org.twinline.readline.Editor;
import org.twinline.readline.internal.display.Screen;
import org.twinline.readline.internal.line.LineBuffer;

/** Brings the screen up to date, with the application's own drawing and any failures. */
final class Redisplay {
  private final CurrentRead current;
  private final LineBuffer line;
  private final Screen screen;
  private final Failures failures;

  Redisplay(CurrentRead current, LineBuffer line, Screen screen, Failures failures) {
    this.line = line;
    this.current = current;
    this.screen = screen;
    this.failures = failures;
  }

  void refresh(Editor editor) {
    failures.print(screen);
    Read read = current.get();
    if (read != null && read.options.changeHook != null && !read.options.isMasked()) {
      reportChange(read, read.options.changeHook, editor);
    }
    Consumer<Editor> custom = read == null ? null : read.options.redisplay;
    if (custom != null) {
      failures.guard("redisplay", () -> custom.accept(editor));
    }
    screen.refresh();
    if (failures.print(screen)) {
      screen.refresh();
    }
  }

  private void reportChange(Read read, Consumer<Editor> hook, Editor editor) {
    if (read.seenTurnover != line.turnover() || read.seenPoint != line.point()) {
      read.seenTurnover = line.turnover();
      read.seenPoint = line.point();
      failures.guard("change hook", () -> hook.accept(editor));
    }
  }
}
