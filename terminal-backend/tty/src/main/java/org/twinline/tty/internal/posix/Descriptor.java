package org.twinline.tty.internal.posix;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jline.nativ.CLibrary;
import org.jline.nativ.JLineLibrary;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.terminal.TerminalSize;
import org.twinline.tty.internal.child.WindowSize;

/**
 * A file descriptor that many threads use. Closing is put off until the last call has returned, so
 * that no call reaches another file that has taken the number.
 */
final class Descriptor {
  private static final int LARGEST_SIDE = 0xffff;

  private final Dialect dialect;
  private final int number;
  private final boolean owned;
  private final FileInputStream in;
  private final DescriptorOutput out;
  private final boolean tty;
  private int users = 1;
  private boolean closed;

  private Descriptor(Dialect dialect, int number, FileDescriptor descriptor, boolean owned) {
    this.dialect = dialect;
    this.number = number;
    this.owned = owned;
    this.in = new FileInputStream(descriptor);
    this.out = new DescriptorOutput(descriptor);
    this.tty = CLibrary.isatty(number) == 1;
  }

  static Descriptor standardInput(Dialect dialect) {
    return new Descriptor(dialect, 0, FileDescriptor.in, false);
  }

  static Descriptor standardOutput(Dialect dialect) {
    return new Descriptor(dialect, 1, FileDescriptor.out, false);
  }

  /** Takes a descriptor over, and keeps it from child processes. */
  static Descriptor own(Dialect dialect, int number) {
    CLibrary.ioctl(number, dialect.closeOnExecRequest(), new int[1]);
    return new Descriptor(dialect, number, JLineLibrary.newFileDescriptor(number), true);
  }

  boolean isTty() {
    return tty;
  }

  /** Waits, beyond the reach of interruption, until a read would return at once. */
  boolean awaitInput(int millis) {
    if (!acquire()) {
      return true;
    }
    try {
      return CLibrary.pollForInput(number, millis) != 0;
    } finally {
      release();
    }
  }

  /** Returns how many bytes wait. In canonical mode, only finished lines count. */
  int available() {
    if (!acquire()) {
      return 0;
    }
    try {
      return in.available();
    } catch (IOException hungUp) {
      return 0;
    } finally {
      release();
    }
  }

  /** Reads once, and returns -1 at the end. */
  int read(byte[] bytes, int offset, int length) throws IOException {
    if (!acquire()) {
      return -1;
    }
    try {
      return in.read(bytes, offset, length);
    } catch (IOException problem) {
      if (tty) {
        return -1; // A tty reports the loss of its other end as EIO.
      }
      throw problem;
    } finally {
      release();
    }
  }

  void write(byte[] bytes, int offset, int length) throws IOException {
    if (!acquire()) {
      throw new IOException("the terminal is closed");
    }
    try {
      out.write(bytes, offset, length);
    } finally {
      release();
    }
  }

  /** Makes the write that is under way fail. */
  void abortWrite() {
    out.abort();
  }

  /** Returns null unless this is a live tty. */
  @Nullable Termios modes() {
    if (!acquire()) {
      return null;
    }
    try {
      return Termios.of(dialect, number);
    } finally {
      release();
    }
  }

  void setModes(Termios modes) {
    if (acquire()) {
      modes.applyTo(number);
      release();
    }
  }

  /** In a background job, stops the process until it is brought to the foreground. */
  void awaitForeground() {
    if (acquire()) {
      CLibrary.ioctl(number, dialect.drainRequest(), new int[1]);
      release();
    }
  }

  /** Returns null if the device does not know its size. */
  @Nullable TerminalSize size() {
    if (!acquire()) {
      return null;
    }
    var size = new CLibrary.WinSize();
    int result = CLibrary.ioctl(number, CLibrary.TIOCGWINSZ, size);
    release();
    return result != 0 || size.ws_col == 0 || size.ws_row == 0
        ? null
        : new TerminalSize(Short.toUnsignedInt(size.ws_col), Short.toUnsignedInt(size.ws_row));
  }

  void setSize(WindowSize window) {
    TerminalSize size = window.cells();
    var wanted = new CLibrary.WinSize();
    wanted.ws_col = (short) Math.min(size.columns(), LARGEST_SIDE);
    wanted.ws_row = (short) Math.min(size.rows(), LARGEST_SIDE);
    wanted.ws_xpixel = pixels(size.columns(), window.cellWidth());
    wanted.ws_ypixel = pixels(size.rows(), window.cellHeight());
    if (acquire()) {
      CLibrary.ioctl(number, CLibrary.TIOCSWINSZ, wanted);
      release();
    }
  }

  /** A side that the field cannot hold is given as unknown. */
  private static short pixels(long cells, int cellSide) {
    return (short) (cells * cellSide > LARGEST_SIDE ? 0 : cells * cellSide);
  }

  synchronized void close() {
    if (!closed) {
      closed = true;
      out.close();
      release();
    }
  }

  private synchronized boolean acquire() {
    if (!closed) {
      users++;
    }
    return !closed;
  }

  private synchronized void release() {
    if (--users == 0 && owned) {
      try {
        in.close();
      } catch (IOException problem) {
        throw new UncheckedIOException(problem);
      }
    }
  }
}
