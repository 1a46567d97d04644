package org.twinline.tty.internal.windows;

import java.io.IOException;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.terminal.TerminalSize;

/** The calls of the Windows console that the driver makes, on standard input and output. */
interface ConsoleApi {
  int ENABLE_PROCESSED_INPUT = 0x1;
  int ENABLE_LINE_INPUT = 0x2;
  int ENABLE_ECHO_INPUT = 0x4;
  int ENABLE_WINDOW_INPUT = 0x8;
  int ENABLE_VIRTUAL_TERMINAL_INPUT = 0x200;

  int ENABLE_PROCESSED_OUTPUT = 0x1;
  int ENABLE_WRAP_AT_EOL_OUTPUT = 0x2;
  int ENABLE_VIRTUAL_TERMINAL_PROCESSING = 0x4;
  int DISABLE_NEWLINE_AUTO_RETURN = 0x8;

  /** Returns nothing unless standard input is a console. */
  OptionalInt inputMode();

  /** Returns nothing unless standard output is a console. */
  OptionalInt outputMode();

  /** Returns false if the console does not know one of the flags. */
  boolean setInputMode(int mode);

  /** Returns false if the console does not know one of the flags. */
  boolean setOutputMode(int mode);

  /** Waits until there is an event, or the console has gone. */
  boolean awaitEvent(int millis);

  /** Takes the next event, or returns null at once if there is none. */
  @Nullable ConsoleEvent nextEvent() throws IOException;

  void write(String text) throws IOException;

  /** Returns null unless standard output is a console. */
  @Nullable ScreenInfo screen();

  /** Puts the cursor on a cell of the buffer. */
  void moveCursor(int column, int row);

  /** Fills cells with spaces, from one cell of the buffer onward. */
  void blank(int column, int row, int count);

  /** Sets the colours of the text that is written next. */
  void setAttributes(int attributes);

  /**
   * The screen buffer, of which the window shows a part.
   *
   * @param size the buffer's width, at which text wraps, and the window's height
   * @param column the cursor's column
   * @param row the cursor's row in the buffer
   * @param top the buffer's row at the top of the window
   * @param attributes the colours in use
   */
  record ScreenInfo(TerminalSize size, int column, int row, int top, int attributes) {}
}
