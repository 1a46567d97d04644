package org.twinline.repl.internal.java;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;

/**
 * Standard input on its way to the second JVM. JShell would close it for good at the first Ctrl-D,
 * so that and a refused read travel as bytes that UTF-8 never has.
 */
final class RemoteInput extends InputStream {
  private static final int END = 0xff;
  private static final int NOT_NOW = 0xfe;

  /** The snippet that installs the other end. Like a tty, it gives a line at a time. */
  static final String DECODER =
      """
      System.setIn(new java.io.InputStream() {
        final java.io.InputStream link = System.in;

        public int read() throws java.io.IOException {
          int next;
          while ((next = link.read()) == %d) {
            java.util.concurrent.locks.LockSupport.parkNanos(100_000_000);
          }
          return next == %d ? -1 : next;
        }

        public int read(byte[] bytes, int offset, int length) throws java.io.IOException {
          int count = 0;
          for (int next = 0; count < length && next != '\\n'; bytes[offset + count++] = (byte) next) {
            if ((next = read()) < 0) {
              return count > 0 ? count : -1;
            }
          }
          return count;
        }
      });"""
          .formatted(NOT_NOW, END);

  private final InputStream lines;

  RemoteInput(InputStream lines) {
    this.lines = lines;
  }

  @Override
  public int read() throws IOException {
    var one = new byte[1];
    return read(one, 0, 1) == 1 ? one[0] & 0xff : NOT_NOW;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    try {
      int count = lines.read(bytes, offset, length);
      if (count >= 0) {
        return count;
      }
      bytes[offset] = (byte) END;
    } catch (InterruptedIOException noEntryRuns) {
      bytes[offset] = (byte) NOT_NOW;
    }
    return 1;
  }
}
