package org.twinline.tty.internal.driver;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.terminal.TerminalSize;

/**
 * A system's keyboard and screen, or the files that stand in for them. One thread at a time reads,
 * and one at a time writes. Any thread may call the other methods.
 */
public interface TtyDevice {
  /** Returns whether a person types here and sees the output. */
  boolean isInteractive();

  /** Waits, beyond the reach of interruption, until input may have come. It takes none. */
  boolean awaitInput(int millis);

  /** Returns whether a read would return at once. Only the reading thread calls this. */
  default boolean isReadable() {
    return awaitInput(0);
  }

  /** Returns how many bytes are known to wait. In canonical mode, only finished lines count. */
  default int available() {
    return 0;
  }

  /** Reads once, after {@link #isReadable}. Returns the count, or -1 at the end. */
  int read(byte[] bytes) throws IOException;

  /** Writes all the bytes. They are dropped if the terminal has hung up. */
  void write(byte[] bytes, int offset, int length) throws IOException;

  /** Makes a write that is blocked return, where the system can. */
  default void abortWrite() {}

  /** Returns the encoding of what is read. */
  default Charset inputCharset() {
    return UTF_8;
  }

  /** Returns the encoding of what is written. */
  default Charset outputCharset() {
    return UTF_8;
  }

  /** Returns the present settings, or null unless the input is a live terminal. */
  @Nullable TtyModes modes();

  /** Returns null if the device does not know its size. */
  @Nullable TerminalSize size();

  /** Is told that the system has signalled a new size. */
  default void sizeChanged() {}

  /**
   * Returns whether the size has changed since the last call, on a system with no signal for it.
   */
  default boolean takeResize() {
    return false;
  }

  /** Returns the cursor's column, where the system knows it. */
  default OptionalInt cursorColumn() {
    return OptionalInt.empty();
  }

  /** Returns whether a query that is written goes straight to the terminal that is read. */
  default boolean carriesQueries() {
    return false;
  }

  /** Returns whether the process can be stopped and continued. */
  default boolean hasJobControl() {
    return false;
  }

  /** In a background job, stops the process until it is brought to the foreground. */
  default void awaitForeground() {}

  /** Returns whether opening the device changed something that {@link #restoreOutput} undoes. */
  default boolean hasChangedOutput() {
    return false;
  }

  /** Gives the screen the settings that it had before the device was opened. */
  default void restoreOutput() {}
}
