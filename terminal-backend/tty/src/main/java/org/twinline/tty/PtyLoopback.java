package org.twinline.tty;

import java.io.IOException;
import org.twinline.readline.terminal.Terminal;
import org.twinline.readline.terminal.TerminalSize;
import org.twinline.tty.internal.posix.Loopback;

/**
 * The real tty driver on a private pty, with the caller as keyboard and screen. It is for tests:
 * every byte passes through the kernel, yet no result depends on timing. For that, the pty has no
 * flow control, no quit key, and no echo or line editing between reads. It needs Linux, macOS or
 * FreeBSD.
 */
public final class PtyLoopback implements AutoCloseable {
  private final Loopback loopback;

  private PtyLoopback(Loopback loopback) {
    this.loopback = loopback;
  }

  /** Opens a pty for a terminal of the given type, such as {@code xterm-256color}. */
  public static PtyLoopback open(String type, TerminalSize size) throws IOException {
    return new PtyLoopback(Loopback.open(type, size));
  }

  /** Returns the program's side. */
  public Terminal terminal() {
    return loopback.terminal();
  }

  /** From the next read on, makes Ctrl-C and Ctrl-Z ordinary bytes, as {@code stty -isig} does. */
  public void disableSignalKeys() {
    loopback.disableSignalKeys();
  }

  /** Types any number of bytes, without blocking. The terminal's next reads find all of them. */
  public void type(byte[] bytes) {
    loopback.type(bytes);
  }

  /** Returns all that the screen has received since the last call. */
  public byte[] takeOutput() {
    return loopback.takeOutput();
  }

  /** Changes the pty's size, and tells the terminal. */
  public void resize(TerminalSize size) {
    loopback.resize(size);
  }

  /** Closes the terminal and the pty. */
  @Override
  public void close() {
    loopback.close();
  }
}
