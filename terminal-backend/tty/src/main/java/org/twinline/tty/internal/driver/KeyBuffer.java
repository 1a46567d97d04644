package org.twinline.tty.internal.driver;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.terminal.TerminalInput;
import org.twinline.readline.terminal.TerminalInput.Signal;

/**
 * Input that has left the device and has not reached the editor, in UTF-8: the rest of a character,
 * or what followed a signal key in a read of many bytes. Only the reading thread uses it.
 */
final class KeyBuffer {
  private static final int LARGEST_READ = 1 << 13;

  private final TtyDevice device;
  private final EarlyEndOfFile earlyEndOfFile;
  private final @Nullable Transcoder transcoder;
  private byte[] bytes = new byte[0];
  private int from;
  private int to;

  KeyBuffer(TtyDevice device, EarlyEndOfFile earlyEndOfFile) {
    this.device = device;
    this.earlyEndOfFile = earlyEndOfFile;
    this.transcoder =
        device.inputCharset().equals(UTF_8) ? null : new Transcoder(device.inputCharset(), UTF_8);
  }

  int length() {
    return to - from;
  }

  int byteAt(int index) {
    return bytes[from + index] & 0xff;
  }

  /** Reads the device once, which may add nothing. Returns false at the end of the input. */
  boolean fill(int limit) {
    byte[] read = new byte[Math.min(limit, LARGEST_READ)];
    int count;
    try {
      count = device.read(read);
    } catch (IOException problem) {
      throw new UncheckedIOException(
          new IOException("cannot read the input: " + problem.getMessage(), problem));
    }
    if (count < 0) {
      return false;
    }
    earlyEndOfFile.restore(read, count);
    if (transcoder != null) {
      read = transcoder.convert(read, 0, count);
      count = read.length;
    }
    append(read, count);
    return true;
  }

  private void append(byte[] more, int count) {
    if (from == to) {
      bytes = more;
      from = 0;
      to = count;
      return;
    }
    if (to + count > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * (to + count));
    }
    System.arraycopy(more, 0, bytes, to, count);
    to += count;
  }

  /** Forgets the bytes from an index on. */
  void truncate(int length) {
    to = from + length;
  }

  /** Returns the bytes up to the first signal key, or that key's signal if it comes first. */
  TerminalInput take(int limit, int interruptKey, int suspendKey) {
    int most = Math.min(limit, length());
    int count = 0;
    while (count < most && byteAt(count) != interruptKey && byteAt(count) != suspendKey) {
      count++;
    }
    if (count == 0) {
      return (bytes[from++] & 0xff) == interruptKey ? Signal.INTERRUPT : Signal.SUSPEND;
    }
    from += count;
    return new TerminalInput.Bytes(
        count == bytes.length ? bytes : Arrays.copyOfRange(bytes, from - count, from));
  }
}
