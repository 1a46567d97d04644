package org.twinline.console.cast;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.terminal.TerminalSize;
import org.twinline.text.Utf8Decoder;

/**
 * Writes asciicast v2 on a thread of its own, so that a resize on the UI thread never waits for the
 * disk. Every line reaches the writer, flushed, as soon as that thread is free.
 */
public final class CastWriter {
  /** Output waits while this many characters are unwritten. */
  private static final int MAX_BACKLOG = 1 << 20;

  private final Writer writer;
  private final Thread thread = new Thread(this::drain, "twinline-recorder");
  private final Utf8Decoder decoder = new Utf8Decoder();
  private final StringBuilder backlog = new StringBuilder();
  private final long start = System.nanoTime();
  private boolean closed;
  private @Nullable IOException failure;

  private CastWriter(Writer writer) {
    this.writer = writer;
  }

  /** Starts a recording with its header. */
  public static CastWriter start(Writer writer, TerminalSize size, String terminalType) {
    var cast = new CastWriter(writer);
    cast.append(
        "{\"version\": 2, \"width\": "
            + size.columns()
            + ", \"height\": "
            + size.rows()
            + ", \"timestamp\": "
            + Instant.now().getEpochSecond()
            + ", \"env\": {\"TERM\": "
            + Json.quote(terminalType)
            + "}}");
    cast.thread.setDaemon(true);
    cast.thread.start();
    return cast;
  }

  /** Records output. A character that is split between calls goes whole into the later event. */
  public synchronized void output(byte[] bytes, int offset, int length) {
    var text = new StringBuilder(length);
    IntConsumer append = text::appendCodePoint;
    for (int i = offset; i < offset + length; i++) {
      decoder.accept(bytes[i] & 0xff, append);
    }
    if (text.length() > 0) {
      event("o", text);
    }
  }

  /** Records a change of size. */
  public synchronized void resize(TerminalSize size) {
    event("r", size.columns() + "x" + size.rows());
  }

  /** Holds a writer of output back while the disk is behind. */
  public synchronized void awaitRoom() {
    try {
      while (backlog.length() > MAX_BACKLOG && !closed) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void event(String kind, CharSequence data) {
    String seconds = BigDecimal.valueOf((System.nanoTime() - start) / 1000, 6).toPlainString();
    append("[" + seconds + ", \"" + kind + "\", " + Json.quote(data) + "]");
  }

  private synchronized void append(String line) {
    if (!closed) {
      backlog.append(line).append('\n');
      notifyAll();
    }
  }

  private synchronized String nextLines() throws InterruptedException {
    while (backlog.length() == 0 && !closed) {
      wait();
    }
    String lines = backlog.toString();
    backlog.setLength(0);
    notifyAll();
    return lines;
  }

  private void drain() {
    try (writer) {
      for (String lines = nextLines(); !lines.isEmpty(); lines = nextLines()) {
        writer.write(lines);
        writer.flush();
      }
    } catch (IOException | InterruptedException e) {
      synchronized (this) {
        failure = new IOException("The recording is incomplete: " + e.getMessage(), e);
      }
    } finally {
      stop();
    }
  }

  /** Takes no more events. What is waiting is still written. */
  public synchronized void stop() {
    closed = true;
    notifyAll();
  }

  /** Stops, waits until all is written and the writer is closed, and reports any failure. */
  public void finish() throws IOException {
    stop();
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("Interrupted before the recording was complete", e);
    }
    synchronized (this) {
      if (failure != null) {
        throw failure;
      }
    }
  }
}
