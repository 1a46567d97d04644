package org.twinline.tty.internal.windows;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.OptionalInt;
import java.util.Queue;
import org.twinline.emulator.Emulator;
import org.twinline.readline.terminal.TerminalSize;

/** A Windows console as Microsoft documents it, with the emulator as its screen buffer. */
final class FakeConsole implements ConsoleApi {
  static final int FIRST_INPUT_MODE = 0x1f7;
  static final int FIRST_OUTPUT_MODE = 0x3;

  /** What a console does with the modes for escape sequences. */
  enum Kind {
    MODERN,
    /** Refuses them. */
    LEGACY,
    /** Accepts them, and ignores them. */
    WINE
  }

  final Emulator buffer;
  final Queue<ConsoleEvent> events = new ArrayDeque<>();
  volatile int inputMode = FIRST_INPUT_MODE;
  volatile int outputMode = FIRST_OUTPUT_MODE;
  volatile boolean gone;
  int attributes = 0x07;
  private final Kind kind;

  FakeConsole(Kind kind, TerminalSize size) {
    this.kind = kind;
    this.buffer = new Emulator(size.columns(), size.rows());
  }

  synchronized void post(ConsoleEvent event) {
    events.add(event);
    notifyAll();
  }

  /** Types as a paste does: a press and a release for each UTF-16 unit. */
  void type(String text) {
    for (char unit : text.toCharArray()) {
      // A NUL can only be told from "no character" as Ctrl+Shift+2.
      post(new ConsoleEvent.KeyEvent(true, 1, unit == 0 ? '2' : 0, unit, unit == 0 ? 0x18 : 0));
      post(new ConsoleEvent.KeyEvent(false, 1, 0, unit, 0));
    }
  }

  @Override
  public OptionalInt inputMode() {
    return gone ? OptionalInt.empty() : OptionalInt.of(inputMode);
  }

  @Override
  public OptionalInt outputMode() {
    return gone ? OptionalInt.empty() : OptionalInt.of(outputMode);
  }

  @Override
  public boolean setInputMode(int mode) {
    boolean known = kind != Kind.LEGACY || (mode & 0x200) == 0;
    inputMode = known ? mode : inputMode;
    return known;
  }

  @Override
  public boolean setOutputMode(int mode) {
    boolean known = kind != Kind.LEGACY || mode <= 0x3;
    outputMode = known ? mode : outputMode;
    return known;
  }

  @Override
  public synchronized boolean awaitEvent(int millis) {
    try {
      if (events.isEmpty() && !gone && millis > 0) {
        wait(millis);
      }
    } catch (InterruptedException later) {
      Thread.currentThread().interrupt();
    }
    return gone || !events.isEmpty();
  }

  @Override
  public synchronized ConsoleEvent nextEvent() throws IOException {
    if (gone) {
      throw new IOException("The handle is invalid.");
    }
    return events.poll();
  }

  @Override
  public void write(String text) throws IOException {
    if (gone) {
      throw new IOException("The handle is invalid.");
    }
    if (kind == Kind.MODERN && (outputMode & 0x4) != 0) {
      buffer.write(text.replace("\n", "\r\n"));
      return;
    }
    for (int character : text.replace("\033", "←").replace("\n", "\r\n").codePoints().toArray()) {
      boolean wraps = character >= ' ' && buffer.cursorColumn() == buffer.columns() - 1;
      buffer.write(Character.toString(character) + (wraps ? " \r" : ""));
    }
  }

  @Override
  public ScreenInfo screen() {
    var size = new TerminalSize(buffer.columns(), buffer.rows());
    return new ScreenInfo(size, buffer.cursorColumn(), buffer.cursorRow(), 0, attributes);
  }

  @Override
  public void moveCursor(int column, int row) {
    buffer.write("\033[" + (row + 1) + ";" + (column + 1) + "H");
  }

  @Override
  public void blank(int column, int row, int count) {
    ScreenInfo before = screen();
    for (int cell = column; cell < column + count; cell++) {
      moveCursor(cell % buffer.columns(), row + cell / buffer.columns());
      buffer.write("\033[X");
    }
    moveCursor(before.column(), before.row());
  }

  @Override
  public void setAttributes(int attributes) {
    this.attributes = attributes;
  }
}
