package org.twinline.tty.internal.driver;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** Writes UTF-8 to a device in its own encoding, and can be closed while the device is stalled. */
final class ScreenWriter {
  /** How long closing waits for a write, as after Ctrl-S or when the peer does not read. */
  private static final int PATIENCE_MILLIS = 500;

  private final TtyDevice device;
  private final @Nullable Transcoder transcoder;
  private final ReentrantLock writing = new ReentrantLock();
  private volatile boolean closed;

  ScreenWriter(TtyDevice device) {
    this.device = device;
    this.transcoder =
        device.outputCharset().equals(UTF_8) ? null : new Transcoder(UTF_8, device.outputCharset());
  }

  void write(byte[] bytes, int offset, int length) {
    writing.lock();
    try {
      if (!closed) {
        send(bytes, offset, length);
      }
    } catch (IOException problem) {
      if (!closed) {
        throw new UncheckedIOException(
            new IOException("cannot write the output: " + problem.getMessage(), problem));
      }
    } finally {
      writing.unlock();
    }
  }

  /** Drops later writes, and ends one that stays blocked. */
  void close() {
    boolean first = !closed;
    closed = true;
    if (first && writing.isLocked()) {
      Threads.within(PATIENCE_MILLIS, this::finishOrAbort);
    }
  }

  /** Writes even after closing, and waits only a moment. A stalled device gets the text later. */
  void writeWithoutBlocking(String text) {
    if (!text.isEmpty()) {
      Threads.join(
          Threads.startDaemon("twinline-tty-reset", () -> trySend(text.getBytes(UTF_8))),
          PATIENCE_MILLIS);
    }
  }

  private void finishOrAbort(long nanos) throws InterruptedException {
    if (writing.tryLock(nanos, TimeUnit.NANOSECONDS)) {
      writing.unlock();
    } else {
      device.abortWrite();
    }
  }

  private boolean trySend(byte[] bytes) {
    writing.lock();
    try {
      send(bytes, 0, bytes.length);
      return true;
    } catch (IOException nobodyListens) {
      return false;
    } finally {
      writing.unlock();
    }
  }

  private void send(byte[] bytes, int offset, int length) throws IOException {
    if (transcoder == null) {
      device.write(bytes, offset, length);
    } else {
      byte[] converted = transcoder.convert(bytes, offset, length);
      device.write(converted, 0, converted.length);
    }
  }
}
