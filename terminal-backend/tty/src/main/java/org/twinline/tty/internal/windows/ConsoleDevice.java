package org.twinline.tty.internal.windows;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.twinline.tty.internal.windows.ConsoleApi.ENABLE_ECHO_INPUT;
import static org.twinline.tty.internal.windows.ConsoleApi.ENABLE_LINE_INPUT;
import static org.twinline.tty.internal.windows.ConsoleApi.ENABLE_PROCESSED_INPUT;
import static org.twinline.tty.internal.windows.ConsoleApi.ENABLE_VIRTUAL_TERMINAL_INPUT;
import static org.twinline.tty.internal.windows.ConsoleApi.ENABLE_WINDOW_INPUT;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.terminal.SpecialKeys;
import org.twinline.readline.terminal.TerminalSize;
import org.twinline.tty.internal.driver.TtyDevice;
import org.twinline.tty.internal.driver.TtyModes;
import org.twinline.tty.internal.windows.ConsoleApi.ScreenInfo;

/**
 * The console as keyboard and screen. Only the reading thread takes events, and only up to the next
 * key, so the rest stay in the console for a child.
 */
final class ConsoleDevice implements TtyDevice {
  /** The keys of a tty, without Ctrl-Z: Windows has no job control. */
  static final SpecialKeys KEYS =
      new SpecialKeys(0x04, 0x7f, 0x17, 0x15, 0x16, 0x03, SpecialKeys.NONE);

  private final ConsoleApi console;
  private final ConsoleScreen screen;
  private final KeyTranslator translator = new KeyTranslator();
  private volatile ByteBuffer translated = ByteBuffer.allocate(0);
  private @Nullable TerminalSize lastSize;
  private boolean gone;

  ConsoleDevice(ConsoleApi console, ConsoleScreen screen) {
    this.console = console;
    this.screen = screen;
    this.lastSize = screen.size();
  }

  @Override
  public boolean isInteractive() {
    return true;
  }

  @Override
  public boolean awaitInput(int millis) {
    return translated.hasRemaining() || console.awaitEvent(millis);
  }

  @Override
  public boolean isReadable() {
    try {
      while (!gone && !translated.hasRemaining()) {
        ConsoleEvent event = console.nextEvent();
        if (event == null) {
          return false;
        } else if (event instanceof ConsoleEvent.KeyEvent key) {
          translated = ByteBuffer.wrap(translator.translate(key).getBytes(UTF_8));
        }
      }
    } catch (IOException consoleClosed) {
      gone = true;
    }
    return true;
  }

  @Override
  public int read(byte[] bytes) {
    int count = 0;
    while (count < bytes.length && isReadable() && !gone) {
      bytes[count++] = translated.get();
    }
    return count == 0 && gone ? -1 : count;
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    screen.write(bytes, offset, length);
  }

  @Override
  public @Nullable TtyModes modes() {
    OptionalInt mode = console.inputMode();
    return mode.isEmpty() ? null : new ConsoleModes(mode.getAsInt());
  }

  @Override
  public @Nullable TerminalSize size() {
    return screen.size();
  }

  /** Sizes are compared, because a change of the height alone may come with no event. */
  @Override
  public boolean takeResize() {
    TerminalSize before = lastSize;
    lastSize = screen.size();
    return lastSize != null && !lastSize.equals(before);
  }

  @Override
  public OptionalInt cursorColumn() {
    ScreenInfo info = console.screen();
    return info == null ? OptionalInt.empty() : OptionalInt.of(info.column());
  }

  @Override
  public boolean hasChangedOutput() {
    return true;
  }

  @Override
  public void restoreOutput() {
    screen.restore();
  }

  private final class ConsoleModes implements TtyModes {
    private final int mode;

    ConsoleModes(int mode) {
      this.mode = mode;
    }

    @Override
    public SpecialKeys specialKeys() {
      return KEYS;
    }

    // A shell or a child often leaves its own raw mode behind, so these two flags are no choice of
    // the user's, as they are on Unix.
    @Override
    public boolean hasSignals() {
      return true;
    }

    @Override
    public boolean echoes() {
      return true;
    }

    /** The queue holds events in every mode. */
    @Override
    public boolean isCanonical() {
      return false;
    }

    @Override
    public void restore() {
      console.setInputMode(mode);
    }

    /** Only with escape sequences as input does a paste come in its brackets. */
    @Override
    public void applyRaw(boolean quitKey) {
      int raw =
          (mode | ENABLE_WINDOW_INPUT)
              & ~(ENABLE_PROCESSED_INPUT | ENABLE_LINE_INPUT | ENABLE_ECHO_INPUT);
      if (!console.setInputMode(raw | ENABLE_VIRTUAL_TERMINAL_INPUT)) {
        console.setInputMode(raw);
      }
      screen.applyMode();
      // Until the first wait, Wine leaves its own tty echoing what is typed at the prompt.
      console.awaitEvent(0);
    }

    @Override
    public void applyWithSignalKeys(SpecialKeys keys) {
      console.setInputMode(mode | ENABLE_PROCESSED_INPUT);
    }
  }
}
