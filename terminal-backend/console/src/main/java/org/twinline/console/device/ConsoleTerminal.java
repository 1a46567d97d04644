package org.twinline.console.device;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.terminal.Desktop;
import org.twinline.readline.terminal.PointMover;
import org.twinline.readline.terminal.Sharing;
import org.twinline.readline.terminal.SpecialKeys;
import org.twinline.readline.terminal.Terminal;
import org.twinline.readline.terminal.TerminalInput;
import org.twinline.readline.terminal.TerminalSize;

/** A console as the line editor sees it. */
public final class ConsoleTerminal implements Terminal {
  private static final SpecialKeys LINUX = SpecialKeys.DEFAULT;

  /** There is no shell to return to, so Ctrl-Z is an ordinary key. */
  private static final SpecialKeys KEYS =
      new SpecialKeys(
          LINUX.endOfFile(),
          LINUX.erase(),
          LINUX.eraseWord(),
          LINUX.eraseLine(),
          LINUX.literalNext(),
          LINUX.interrupt(),
          SpecialKeys.NONE);

  private final ConsoleDevice device;
  private final LineDiscipline keyboard;
  private final Sharing sharing = new Turns();

  /** Gives the keyboard back to the background reader, while another has it in raw mode. */
  private final AtomicReference<@Nullable Runnable> rawModeClaim = new AtomicReference<>();

  public ConsoleTerminal(ConsoleDevice device) {
    this.device = device;
    keyboard = device.keys().keyboard();
  }

  @Override
  public String type() {
    return device.emulator().type().term();
  }

  @Override
  public TerminalSize size() {
    return device.size();
  }

  @Override
  public TerminalInput read(int limit, long timeoutMillis) throws InterruptedException {
    BackgroundReader reader = device.keys().callingBackgroundReader();
    if (reader != null) {
      return reader.read(limit, timeoutMillis);
    } else if (limit == 0 || rawModeClaim.get() != null) {
      return keyboard.read(limit, timeoutMillis);
    }
    Runnable giveBack = device.keys().claim();
    try {
      return keyboard.read(limit, timeoutMillis);
    } finally {
      giveBack.run();
    }
  }

  @Override
  public void wake() {
    keyboard.wake();
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    device.screen().writeLines(bytes, offset, length);
  }

  @Override
  public void enterRawMode(String exitSequence) {
    if (device.keys().callingBackgroundReader() != null) {
      keyboard.setRaw(true);
    } else if (rawModeClaim.get() == null) {
      replaceClaim(device.keys().claim());
      keyboard.setRaw(true);
      device.screen().markPrompt();
    }
  }

  @Override
  public void leaveRawMode() {
    keyboard.setRaw(false);
    replaceClaim(null);
  }

  private void replaceClaim(@Nullable Runnable claim) {
    Runnable giveBack = rawModeClaim.getAndSet(claim);
    if (giveBack != null) {
      giveBack.run();
    }
  }

  @Override
  public void setSignalKeysEnabled(boolean enabled) {
    keyboard.setSignalKeys(enabled);
  }

  @Override
  public void setInterruptHandler(@Nullable Runnable handler) {
    device.interrupts().setEditorHandler(handler);
  }

  @Override
  public @Nullable Runnable interruptHandler() {
    return device.interrupts().editorHandler();
  }

  @Override
  public void setPointMover(@Nullable PointMover mover) {
    device.editor().setPointMover(mover);
  }

  @Override
  public Optional<Desktop> desktop() {
    return Optional.of(device.editor());
  }

  @Override
  public SpecialKeys specialKeys() {
    return KEYS;
  }

  @Override
  public OptionalInt cursorColumn() {
    return OptionalInt.of(device.emulator().cursorColumn());
  }

  @Override
  public Sharing sharing() {
    return sharing;
  }

  @Override
  public void close() {
    device.close();
  }

  private final class Turns implements Sharing {
    @Override
    public Runnable claimKeyboard() {
      return device.keys().claim();
    }

    @Override
    public void holdScreen() {
      device.screenChanges().hold();
    }

    @Override
    public void releaseScreen() {
      device.screenChanges().release();
    }

    @Override
    public long clearCount() {
      return device.clearCount();
    }
  }
}
