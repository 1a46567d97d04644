package org.twinline.tty.internal.driver;

import java.io.FileInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * A pipe or a file where there is no {@code poll}. Only a read can tell an empty pipe from one that
 * has ended, so a thread reads one byte whenever none is known to wait. If the caller has given up
 * by then, that byte is kept for its next read.
 */
public final class BlockingInput {
  private static final int RETRY_MILLIS = 5;

  private final FileInputStream in;
  private final ByteBuffer next = ByteBuffer.allocate(1);
  private volatile @Nullable Thread reader;
  private @Nullable IOException failure;

  /** Takes a stream, which it never closes. */
  public BlockingInput(FileInputStream in) {
    this.in = in;
  }

  /** Waits for the read that {@link #isReadable} has begun, if there is one. */
  public boolean awaitInput(int millis) {
    Thread reading = reader;
    if (reading != null) {
      Threads.join(reading, millis);
    }
    return reading == null || !reading.isAlive();
  }

  /** Returns whether a read would return at once, and if not begins one. */
  public boolean isReadable() {
    Thread reading = reader;
    if (reading != null) {
      return !reading.isAlive();
    }
    if (hasBytes()) {
      return true;
    }
    reader = Threads.startDaemon("twinline-tty-input", this::readOne);
    return false;
  }

  /** Reads once, after {@link #isReadable}. Returns the count, or -1 at the end. */
  public int read(byte[] bytes) throws IOException {
    if (reader == null) {
      return in.read(bytes);
    }
    reader = null;
    IOException problem = failure;
    failure = null;
    if (problem != null) {
      throw problem;
    }
    bytes[0] = next.get(0);
    return next.hasRemaining() ? -1 : 1;
  }

  private boolean hasBytes() {
    try {
      return in.available() > 0;
    } catch (IOException cannotCount) {
      return false;
    }
  }

  private void readOne() {
    try {
      // The channel returns 0 where a non-blocking stream would fail.
      while (in.getChannel().read(next.clear()) == 0) {
        Threads.pause(RETRY_MILLIS);
      }
    } catch (IOException problem) {
      failure = problem;
    }
  }
}
