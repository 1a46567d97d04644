package org.twinline.tty.internal.windows;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.twinline.tty.internal.windows.ConsoleApi.DISABLE_NEWLINE_AUTO_RETURN;
import static org.twinline.tty.internal.windows.ConsoleApi.ENABLE_PROCESSED_OUTPUT;
import static org.twinline.tty.internal.windows.ConsoleApi.ENABLE_VIRTUAL_TERMINAL_PROCESSING;
import static org.twinline.tty.internal.windows.ConsoleApi.ENABLE_WRAP_AT_EOL_OUTPUT;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.terminal.TerminalSize;
import org.twinline.tty.internal.driver.Transcoder;

/** The console's output. It takes Unicode, whatever the code page is. */
final class ConsoleScreen {
  private final ConsoleApi console;
  private final int originalMode;
  private final Transcoder decoder = new Transcoder(UTF_8, UTF_8);
  private boolean restored;

  ConsoleScreen(ConsoleApi console, int originalMode) {
    this.console = console;
    this.originalMode = originalMode;
    enableSequences();
  }

  /** Turns escape sequences on, as a child may have turned them off. Returns false if it cannot. */
  synchronized boolean enableSequences() {
    int wanted = ENABLE_PROCESSED_OUTPUT | ENABLE_WRAP_AT_EOL_OUTPUT | ENABLE_VIRTUAL_TERMINAL_PROCESSING;
    return !restored && console.setOutputMode((originalMode | wanted) & ~DISABLE_NEWLINE_AUTO_RETURN);
  }

  void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      console.write(decoder.decode(bytes, offset, length));
    } catch (IOException problem) {
      // Once the console has gone there is no one to write to, and the next read reports the end.
      if (console.outputMode().isPresent()) {
        throw problem;
      }
    }
  }

  @Nullable TerminalSize size() {
    ConsoleApi.ScreenInfo info = console.screen();
    return info == null ? null : info.size();
  }

  synchronized void restore() {
    if (!restored) {
      restored = true;
      console.setOutputMode(originalMode);
    }
  }
}
