package org.twinline.readline.terminal;

import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * What a line editor runs on: bytes in, bytes out, and a size.
 *
 * <p>One thread at a time calls {@link #read}. Any thread may call the other methods, also while a
 * read is waiting. A failure of the device is an {@link java.io.UncheckedIOException}.
 */
public interface Terminal extends AutoCloseable {
  /** The timeout that makes {@link #read} wait without limit. */
  long FOREVER = Long.MAX_VALUE;

  /** Returns the terminal's name as {@code TERM} would give it, such as {@code xterm-256color}. */
  String type();

  /** Returns the current size. */
  TerminalSize size();

  /**
   * Waits for input or a signal. A pending signal comes before pending bytes. No more than {@code
   * limit} bytes leave the device, so the rest stay for whoever reads next.
   *
   * @param limit the most bytes to take; with 0, only signals are reported
   * @param timeoutMillis how long to wait: 0 to poll, or {@link #FOREVER}
   * @return {@link TerminalInput.Signal#NOTHING} when the time ran out or {@link #wake} was called,
   *     and {@link TerminalInput.Signal#END} once the input has ended or the terminal is closed
   * @throws InterruptedException at once, when the waiting thread is interrupted
   */
  TerminalInput read(int limit, long timeoutMillis) throws InterruptedException;

  /** Makes the read that is waiting, or else the next one that would wait, return at once. */
  void wake();

  /**
   * Sends UTF-8 text and escape sequences to the screen, unbuffered. A line feed arrives as a
   * carriage return and a line feed, as it does on a tty. After {@link #close} it may be dropped.
   */
  void write(byte[] bytes, int offset, int length);

  /**
   * Starts delivering keys one by one, without echo or translation. Signal keys stay active.
   *
   * @param exitSequence escape sequences to send if the process ends before {@link #leaveRawMode}
   */
  default void enterRawMode(String exitSequence) {}

  /** Undoes {@link #enterRawMode}, and keeps unread input. Does nothing outside raw mode. */
  default void leaveRawMode() {}

  /**
   * In raw mode, chooses whether the interrupt, quit and suspend keys raise signals, as they do at
   * first, or arrive as bytes.
   */
  default void setSignalKeysEnabled(boolean enabled) {}

  /**
   * Sets what the interrupt key does outside raw mode, while the application works on a line. The
   * handler runs on any thread. With null, the terminal does what it did at first.
   */
  default void setInterruptHandler(@Nullable Runnable handler) {}

  /** Returns the handler that was set last, so that code which sets its own can put it back. */
  default @Nullable Runnable interruptHandler() {
    return null;
  }

  /**
   * Stops the process until it is continued. The editor calls this, outside raw mode, in answer to
   * {@link TerminalInput.Signal#SUSPEND}.
   */
  default void suspend() {}

  /** Offers a way to move point, during a read, to a terminal that handles clicks; null ends it. */
  default void setPointMover(@Nullable PointMover mover) {}

  /** Returns the keys that {@code stty} shows, as they are outside raw mode. */
  default SpecialKeys specialKeys() {
    return SpecialKeys.DEFAULT;
  }

  /** Returns false for a pipe or a file. Lines are then read with no editing or escapes. */
  default boolean isInteractive() {
    return true;
  }

  /**
   * Returns whether a child that inherits this process's standard streams runs on this terminal.
   */
  default boolean isInheritedByChildren() {
    return false;
  }

  /** Returns whether the terminal wraps its text anew when its width changes, as most now do. */
  default boolean reflowsOnResize() {
    return true;
  }

  /**
   * Returns whether the user is at another machine, as behind SSH. The editor then offers nothing
   * of this one, such as the names of its files and users, unless the application asks it to.
   */
  default boolean isRemote() {
    return false;
  }

  /**
   * Returns false if the terminal's echo was off before raw mode, as after {@code stty -echo}. The
   * editor then shows its prompt, but not the line. It asks once for each read, in raw mode.
   */
  default boolean echoes() {
    return true;
  }

  /**
   * Returns the cursor's column, from 0, if it is known without asking the far end. The editor asks
   * in raw mode as a read starts, and leaves the text before that column alone.
   */
  default OptionalInt cursorColumn() {
    return OptionalInt.empty();
  }

  /**
   * Like {@link #cursorColumn}, but may ask the far end and wait briefly for its answer. The editor
   * uses this when the prompt is empty, because the program has then often printed its own.
   */
  default OptionalInt queryCursorColumn() {
    return cursorColumn();
  }

  /** Returns what this terminal has as a part of a desktop application, if it is one. */
  default Optional<Desktop> desktop() {
    return Optional.empty();
  }

  /** Returns how an editor takes turns with this terminal's other users. */
  default Sharing sharing() {
    return Sharing.NONE;
  }

  /**
   * Restores the device and ends a waiting read. It returns even if a write is blocked. Closing
   * twice is harmless.
   */
  @Override
  void close();
}
