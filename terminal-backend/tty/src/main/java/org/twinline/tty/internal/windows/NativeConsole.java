package org.twinline.tty.internal.windows;

import java.io.IOException;
import java.util.OptionalInt;
import org.jline.nativ.Kernel32;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.terminal.TerminalSize;
import org.twinline.tty.internal.driver.NativeLibrary;

/** The real console, through {@code jline-native}. */
final class NativeConsole implements ConsoleApi {
  private static final int WAIT_TIMEOUT = 0x102;

  /** Old consoles refuse a write that does not fit their 64 KB heap. */
  private static final int LARGEST_WRITE = 8192;

  private final long in = Kernel32.GetStdHandle(Kernel32.STD_INPUT_HANDLE);
  private final long out = Kernel32.GetStdHandle(Kernel32.STD_OUTPUT_HANDLE);

  private NativeConsole() {}

  static NativeConsole load() throws IOException {
    NativeLibrary.load();
    return new NativeConsole();
  }

  /** Returns the number of the code page in which the console gives and takes bytes. */
  int codePage() {
    return Kernel32.GetConsoleOutputCP();
  }

  @Override
  public OptionalInt inputMode() {
    return mode(in);
  }

  @Override
  public OptionalInt outputMode() {
    return mode(out);
  }

  private static OptionalInt mode(long handle) {
    int[] mode = new int[1];
    return Kernel32.GetConsoleMode(handle, mode) == 0
        ? OptionalInt.empty()
        : OptionalInt.of(mode[0]);
  }

  @Override
  public boolean setInputMode(int mode) {
    return Kernel32.SetConsoleMode(in, mode) != 0;
  }

  @Override
  public boolean setOutputMode(int mode) {
    return Kernel32.SetConsoleMode(out, mode) != 0;
  }

  @Override
  public boolean awaitEvent(int millis) {
    return Kernel32.WaitForSingleObject(in, millis) != WAIT_TIMEOUT;
  }

  @Override
  public @Nullable ConsoleEvent nextEvent() throws IOException {
    int[] count = new int[1];
    if (Kernel32.GetNumberOfConsoleInputEvents(in, count) == 0) {
      throw new IOException(Kernel32.getLastErrorMessage());
    }
    Kernel32.INPUT_RECORD[] records =
        count[0] == 0 ? null : Kernel32.readConsoleInputHelper(in, 1, false);
    if (records == null || records.length == 0) {
      return null;
    }
    if (records[0].eventType == Kernel32.INPUT_RECORD.KEY_EVENT) {
      Kernel32.KEY_EVENT_RECORD key = records[0].keyEvent;
      return new ConsoleEvent.KeyEvent(
          key.keyDown,
          Short.toUnsignedInt(key.repeatCount),
          Short.toUnsignedInt(key.keyCode),
          key.uchar,
          key.controlKeyState);
    }
    return new ConsoleEvent.OtherEvent();
  }

  @Override
  public void write(String text) throws IOException {
    int[] written = new int[1];
    for (int start = 0; start < text.length(); start += written[0]) {
      int end = Math.min(text.length(), start + LARGEST_WRITE);
      if (end < text.length() && Character.isLowSurrogate(text.charAt(end))) {
        end--;
      }
      char[] part = text.substring(start, end).toCharArray();
      if (Kernel32.WriteConsoleW(out, part, part.length, written, 0) == 0 || written[0] == 0) {
        throw new IOException(Kernel32.getLastErrorMessage());
      }
    }
  }

  @Override
  public @Nullable ScreenInfo screen() {
    var info = new Kernel32.CONSOLE_SCREEN_BUFFER_INFO();
    if (Kernel32.GetConsoleScreenBufferInfo(out, info) == 0
        || info.size.x < 1
        || info.windowHeight() < 1) {
      return null;
    }
    return new ScreenInfo(
        new TerminalSize(info.size.x, info.windowHeight()),
        info.cursorPosition.x,
        info.cursorPosition.y,
        info.window.top,
        Short.toUnsignedInt(info.attributes));
  }

  @Override
  public void moveCursor(int column, int row) {
    Kernel32.SetConsoleCursorPosition(out, cell(column, row));
  }

  @Override
  public void blank(int column, int row, int count) {
    ScreenInfo screen = screen();
    int[] done = new int[1];
    Kernel32.FillConsoleOutputCharacterW(out, ' ', count, cell(column, row), done);
    if (screen != null) {
      Kernel32.FillConsoleOutputAttribute(
          out, (short) screen.attributes(), count, cell(column, row), done);
    }
  }

  @Override
  public void setAttributes(int attributes) {
    Kernel32.SetConsoleTextAttribute(out, (short) attributes);
  }

  private static Kernel32.COORD cell(int column, int row) {
    var cell = new Kernel32.COORD();
    cell.x = (short) column;
    cell.y = (short) row;
    return cell;
  }
}
