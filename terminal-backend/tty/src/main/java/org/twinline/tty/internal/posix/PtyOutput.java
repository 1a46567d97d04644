package org.twinline.tty.internal.posix;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.Objects;

/** What a child writes to its pty. It ends, and frees the pty, after the child's last byte. */
final class PtyOutput extends InputStream {
  /** How soon a waiting read notices an interruption, or an exit that leaves the pty in use. */
  private static final int SLICE_MILLIS = 50;

  /**
   * More than the kernel can hold, so what follows is from processes that the child left behind.
   */
  private static final int MOST_AFTER_EXIT = 1 << 20;

  private final Descriptor master;
  private volatile boolean exited;
  private int readAfterExit;

  PtyOutput(Descriptor master) {
    this.master = master;
  }

  void childExited() {
    exited = true;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    if (length == 0) {
      return 0;
    }
    while (true) {
      if (Thread.currentThread().isInterrupted()) {
        throw new InterruptedIOException("interrupted while waiting for the child's output");
      }
      boolean over = exited;
      boolean ready = master.awaitInput(over ? 0 : SLICE_MILLIS);
      if (ready || over) {
        boolean more = ready && readAfterExit < MOST_AFTER_EXIT;
        int count = more ? master.read(bytes, offset, length) : -1;
        if (count < 0) {
          close();
        } else if (over) {
          readAfterExit += count;
        }
        return count;
      }
    }
  }

  @Override
  public int available() {
    return master.available();
  }

  @Override
  public void close() {
    master.close();
  }
}
