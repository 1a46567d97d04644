package org.twinline.console.device;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.terminal.Desktop;
import org.twinline.readline.terminal.PointMover;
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

  public ConsoleTerminal(ConsoleDevice device) {
    this.device = device;
    keyboard = device.keyboard();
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
    return keyboard.read(limit, timeoutMillis);
  }

  @Override
  public void wake() {
    keyboard.wake();
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    device.outputLines(bytes, offset, length);
  }

  @Override
  public void enterRawMode(String exitSequence) {
    if (!keyboard.isRaw()) {
      keyboard.setRaw(true);
      // The mark lets the user jump between prompts. It is no part of the program's output.
      device.control("\033]133;A\007");
    }
  }

  @Override
  public void leaveRawMode() {
    keyboard.setRaw(false);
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
  public void close() {
    device.close();
  }
}
