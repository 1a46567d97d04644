package org.twinline.repl.internal.java;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/**
 * Standard input on its way to the second JVM. JShell would close it for good at the first Ctrl-D,
 * and now and then asks for a byte that no snippet wants, which must not start a read. So the two
 * ends talk in bytes that UTF-8 never has, and a snippet asks for each line on standard output.
 */
final class RemoteInput extends InputStream {
  private static final int END = 0xff;
  private static final int TRY_LATER = 0xfe;
  private static final int FILLER = 0xfd;
  private static final int LINE_WANTED = 0xfc;

  /** The snippet that installs the other end. Like a tty, it gives a line at a time. */
  static final String DECODER =
      """
      System.setIn(new java.io.InputStream() {
        final java.io.InputStream link = System.in;
        final java.io.PrintStream requests = System.out;
        boolean midLine;

        public int read() throws java.io.IOException {
          while (true) {
            if (!midLine) {
              requests.write(%d);
              requests.flush();
            }
            int next;
            do {
              next = link.read();
            } while (next == %d);
            if (next != %d) {
              next = next == %d ? -1 : next;
              midLine = next >= 0 && next != '\\n';
              return next;
            }
            java.util.concurrent.locks.LockSupport.parkNanos(100_000_000);
          }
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
          .formatted(LINE_WANTED, FILLER, TRY_LATER, END);

  private final InputStream lines;
  private volatile boolean lineWanted;

  RemoteInput(InputStream lines) {
    this.lines = lines;
  }

  /** Returns a standard output for the second JVM, which takes the requests out. */
  PrintStream listeningTo(PrintStream out) {
    var filter =
        new OutputStream() {
          @Override
          public void write(int value) {
            write(new byte[] {(byte) value}, 0, 1);
          }

          @Override
          public void write(byte[] bytes, int offset, int length) {
            int start = offset;
            for (int at = offset; at < offset + length; at++) {
              if (bytes[at] == (byte) LINE_WANTED) {
                lineWanted = true;
                out.write(bytes, start, at - start);
                start = at + 1;
              }
            }
            out.write(bytes, start, offset + length - start);
          }
        };
    return new PrintStream(filter, true, StandardCharsets.UTF_8);
  }

  @Override
  public int read() throws IOException {
    var one = new byte[1];
    return read(one, 0, 1) == 1 ? one[0] & 0xff : FILLER;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int answer = FILLER;
    try {
      if (lineWanted) {
        int count = lines.read(bytes, offset, length);
        if (count > 0) {
          lineWanted = bytes[offset + count - 1] != '\n';
          return count;
        }
        answer = END;
      }
    } catch (InterruptedIOException noEntryRuns) {
      answer = TRY_LATER;
    }
    lineWanted = false;
    bytes[offset] = (byte) answer;
    return 1;
  }
}
