package org.twinline.repl.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.ReadRequest;
import org.twinline.readline.ReadResult;
import org.twinline.readline.Readline;
import org.twinline.readline.completion.Completer;

/**
 * Standard input for the user's code. Only the REPL's thread may read the terminal, so a read of
 * the stream leaves a request, and that thread {@linkplain #serve serves} it with an edited line.
 */
public final class ReplInput {
  private static final long POLL_MILLIS = 10;

  private final Readline readline;
  private final ReplOutput output;

  // All guarded by this.
  private ByteBuffer unread = ByteBuffer.allocate(0);
  private @Nullable Runnable onRequest;
  private boolean wanted;
  private boolean ended;

  ReplInput(Readline readline, ReplOutput output) {
    this.readline = readline;
    this.output = output;
  }

  /** Allows reads, each of which calls {@code onRequest} when it needs a line. */
  synchronized void open(Runnable onRequest) {
    this.onRequest = onRequest;
    ended = false;
  }

  /** Makes reads fail, so that the keys go to the prompt again. */
  synchronized void shut() {
    wanted = false;
    onRequest = null;
    notifyAll();
  }

  private synchronized boolean isWanted() {
    return wanted;
  }

  /**
   * Reads a line if the code waits for one, and returns false if Ctrl-C ended that read.
   *
   * @param finished tells when the code has ended anyway, as it can if another thread was reading
   */
  boolean serve(BooleanSupplier finished) {
    if (!isWanted()) {
      return true;
    }
    ReadResult result =
        readline.read(
            ReadRequest.prompt("")
                .completer(Completer.none())
                .withoutHistory()
                .onIdle(
                    Duration.ofMillis(200),
                    idle -> {
                      if (finished.getAsBoolean()) {
                        readline.cancel();
                      }
                    }));
    output.lineWasRead();
    if (result instanceof ReadResult.Interrupted) {
      return false;
    }
    deliver(result instanceof ReadResult.Line line ? line.text() : null);
    return true;
  }

  private synchronized void deliver(@Nullable String line) {
    wanted = false;
    ended = line == null;
    unread = ByteBuffer.wrap((line == null ? "" : line + "\n").getBytes(UTF_8));
    notifyAll();
  }

  /**
   * Returns a stream of the lines, in UTF-8. Closing it does nothing.
   *
   * @param whileWaiting runs often on a reader's thread, and may throw to stop it
   */
  InputStream stream(Runnable whileWaiting) {
    return new InputStream() {
      @Override
      public int read() throws IOException {
        var one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
      }

      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        int count = 0;
        while (length > 0 && (count = poll(bytes, offset, length)) == 0) {
          whileWaiting.run();
        }
        return count;
      }

      @Override
      public int available() {
        synchronized (ReplInput.this) {
          return unread.remaining();
        }
      }
    };
  }

  /** Takes bytes, or else waits a moment and returns 0. */
  private synchronized int poll(byte[] bytes, int offset, int length) throws IOException {
    int count = Math.min(length, unread.remaining());
    if (count > 0) {
      unread.get(bytes, offset, count);
      return count;
    } else if (ended) {
      return -1;
    } else if (onRequest == null) {
      throw new InterruptedIOException("The REPL gives input only while an entry runs");
    }
    wanted = true;
    onRequest.run();
    try {
      TimeUnit.MILLISECONDS.timedWait(this, POLL_MILLIS);
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("The read was interrupted");
    }
    return 0;
  }
}
