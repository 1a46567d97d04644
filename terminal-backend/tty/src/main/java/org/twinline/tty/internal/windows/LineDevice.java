package org.twinline.tty.internal.windows;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.terminal.SpecialKeys;
import org.twinline.readline.terminal.TerminalSize;
import org.twinline.tty.internal.driver.BlockingInput;
import org.twinline.tty.internal.driver.TtyDevice;
import org.twinline.tty.internal.driver.TtyModes;

/**
 * Standard streams that give whole lines: redirected ones, or a console that edits and echoes the
 * line itself. A line ends in a line feed alone.
 */
final class LineDevice implements TtyDevice {
  private final BlockingInput in;
  private final Charset inputCharset;
  private final OutputStream out;
  private final @Nullable ConsoleScreen screen;
  private final boolean prompts;

  private LineDevice(
      FileInputStream in,
      Charset charset,
      OutputStream out,
      @Nullable ConsoleScreen screen,
      boolean prompts) {
    this.in = new BlockingInput(in);
    this.inputCharset = charset;
    this.out = out;
    this.screen = screen;
    this.prompts = prompts;
  }

  /** Writes to the screen if there is one, and otherwise UTF-8 to the stream. */
  static LineDevice redirected(
      FileInputStream in, Charset inputCharset, OutputStream out, @Nullable ConsoleScreen screen) {
    return new LineDevice(in, inputCharset, out, screen, false);
  }

  /** A console whose modes cannot be changed. The editor shows only the prompt there. */
  static LineDevice console(FileInputStream in, OutputStream out, Charset charset) {
    return new LineDevice(in, charset, out, null, true);
  }

  @Override
  public boolean isInteractive() {
    return prompts;
  }

  @Override
  public boolean awaitInput(int millis) {
    return in.awaitInput(millis);
  }

  @Override
  public boolean isReadable() {
    return in.isReadable();
  }

  @Override
  public int read(byte[] bytes) throws IOException {
    int count = in.read(bytes);
    if (!prompts || count < 0) {
      return count;
    }
    // The editor would take CR LF as two presses of Enter.
    int kept = 0;
    for (int i = 0; i < count; i++) {
      if (bytes[i] != '\r') {
        bytes[kept++] = bytes[i];
      }
    }
    return kept;
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    if (screen == null) {
      out.write(bytes, offset, length);
    } else {
      screen.write(bytes, offset, length);
    }
  }

  @Override
  public Charset inputCharset() {
    return inputCharset;
  }

  @Override
  public Charset outputCharset() {
    return prompts ? inputCharset : UTF_8;
  }

  @Override
  public @Nullable TtyModes modes() {
    return prompts ? new FixedModes() : null;
  }

  @Override
  public @Nullable TerminalSize size() {
    return screen == null ? null : screen.size();
  }

  @Override
  public boolean hasChangedOutput() {
    return screen != null;
  }

  @Override
  public void restoreOutput() {
    if (screen != null) {
      screen.restore();
    }
  }

  private static final class FixedModes implements TtyModes {
    @Override
    public SpecialKeys specialKeys() {
      return ConsoleDevice.KEYS;
    }

    @Override
    public boolean hasSignals() {
      return false;
    }

    @Override
    public boolean isCanonical() {
      return false;
    }

    /** The console has shown the line already. */
    @Override
    public boolean echoes() {
      return false;
    }

    @Override
    public void restore() {}

    @Override
    public void applyRaw(boolean quitKey) {}

    @Override
    public void applyWithSignalKeys(SpecialKeys keys) {}
  }
}
