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
import org.twinline.tty.internal.windows.ConsoleApi.ScreenInfo;

/** The console's output. It takes Unicode, whatever the code page is. */
final class ConsoleScreen {
  /** A sequence that does nothing, and takes two cells where it is printed. */
  private static final String STRING_TERMINATOR = "\033\\";

  private final ConsoleApi console;
  private final int originalMode;
  private final Transcoder decoder = new Transcoder(UTF_8, UTF_8);

  /** Null if the console knows escape sequences. */
  private final @Nullable SequenceInterpreter interpreter;

  private boolean restored;

  ConsoleScreen(ConsoleApi console, int originalMode) {
    this.console = console;
    this.originalMode = originalMode;
    ScreenInfo start = console.screen();
    this.interpreter =
        start == null || (console.setOutputMode(mode(true)) && !printsSequences(start))
            ? null
            : new SequenceInterpreter(console, start.attributes());
    applyMode();
  }

  /** Wine accepts the mode for escape sequences, and prints them all the same. */
  private boolean printsSequences(ScreenInfo before) {
    try {
      console.write(STRING_TERMINATOR);
    } catch (IOException consoleClosed) {
      return false;
    }
    ScreenInfo after = console.screen();
    int cells = STRING_TERMINATOR.length();
    if (after == null || after.column() != (before.column() + cells) % before.size().columns()) {
      return false;
    }
    console.blank(before.column(), before.row(), cells);
    console.moveCursor(before.column(), before.row());
    return true;
  }

  /** Sets the mode that the editor needs. A child may have changed it. */
  synchronized void applyMode() {
    if (!restored) {
      console.setOutputMode(mode(interpreter == null));
    }
  }

  private int mode(boolean sequences) {
    int plain =
        (originalMode | ENABLE_PROCESSED_OUTPUT | ENABLE_WRAP_AT_EOL_OUTPUT)
            & ~(DISABLE_NEWLINE_AUTO_RETURN | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
    return sequences ? plain | ENABLE_VIRTUAL_TERMINAL_PROCESSING : plain;
  }

  void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      String text = decoder.decode(bytes, offset, length);
      if (interpreter == null) {
        console.write(text);
      } else {
        interpreter.write(text);
      }
    } catch (IOException problem) {
      // Once the console has gone there is no one to write to, and the next read reports the end.
      if (console.outputMode().isPresent()) {
        throw problem;
      }
    }
  }

  @Nullable TerminalSize size() {
    ScreenInfo info = console.screen();
    return info == null ? null : info.size();
  }

  synchronized void restore() {
    if (!restored) {
      restored = true;
      console.setOutputMode(originalMode);
    }
  }
}
