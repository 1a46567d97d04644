package org.twinline.readline.terminal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A terminal at the far end of two streams, such as an SSH channel or a socket. The far end must
 * send keys as they are typed, with no echo of its own.
 *
 * <p>No tty driver stands between, so this class turns line feeds into line ends and Ctrl-C into an
 * interrupt. It echoes nothing between reads, and has no job control. A thread of its own reads the
 * input, so no one else may.
 */
public final class StreamTerminal implements Terminal {
  private static final int CHUNK = 4096;
  private static final long CLOSE_MILLIS = 1000;
  private static final SpecialKeys KEYS =
      new SpecialKeys(0x04, 0x7f, 0x17, 0x15, 0x16, 0x03, SpecialKeys.NONE);

  private final InputStream in;
  private final OutputStream out;
  private final String type;
  private final boolean remote;
  private final KeyQueue keys = new KeyQueue((byte) KEYS.interrupt());
  private final Thread pump = new Thread(this::pump, "twinline-stream");
  private final Object writing = new Object();
  private final Object writerLock = new Object();
  private @Nullable Thread writer;
  private boolean writerInterrupted;
  private volatile TerminalSize size;

  private StreamTerminal(
      InputStream in, OutputStream out, String type, TerminalSize size, boolean remote) {
    this.remote = remote;
    this.in = in;
    this.out = out;
    this.type = type;
    this.size = size;
  }

  /**
   * Takes the streams over; {@link #close} closes them. The terminal {@linkplain #isRemote is
   * remote}.
   *
   * @param type the far end's {@code TERM}, such as {@code xterm-256color}
   */
  public static StreamTerminal open(
      InputStream in, OutputStream out, String type, TerminalSize size) {
    return start(new StreamTerminal(in, out, type, size, true));
  }

  /** Like {@link #open}, for a far end whose user is this machine's own, such as a widget. */
  public static StreamTerminal openLocal(
      InputStream in, OutputStream out, String type, TerminalSize size) {
    return start(new StreamTerminal(in, out, type, size, false));
  }

  private static StreamTerminal start(StreamTerminal terminal) {
    terminal.pump.setDaemon(true);
    terminal.pump.start();
    return terminal;
  }

  /** Reports the far end's new size, from any thread. */
  public void resize(TerminalSize size) {
    if (!size.equals(this.size)) {
      this.size = size;
      keys.resized();
    }
  }

  @Override
  public boolean isRemote() {
    return remote;
  }

  @Override
  public String type() {
    return type;
  }

  @Override
  public TerminalSize size() {
    return size;
  }

  @Override
  public TerminalInput read(int limit, long timeoutMillis) throws InterruptedException {
    return keys.take(limit, timeoutMillis);
  }

  @Override
  public void wake() {
    keys.wake();
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    var translated = new ByteArrayOutputStream(length + 8);
    int start = offset;
    for (int i = offset; i < offset + length; i++) {
      if (bytes[i] == '\n') {
        translated.write(bytes, start, i - start);
        translated.write('\r');
        start = i;
      }
    }
    translated.write(bytes, start, offset + length - start);
    try {
      synchronized (writing) {
        if (startWriting()) {
          try {
            translated.writeTo(out);
            out.flush();
          } finally {
            stopWriting();
          }
        }
      }
    } catch (IOException problem) {
      if (!keys.isClosed()) {
        throw new UncheckedIOException(problem);
      }
    }
  }

  private boolean startWriting() {
    synchronized (writerLock) {
      writer = keys.isClosed() ? null : Thread.currentThread();
      return writer != null;
    }
  }

  private void stopWriting() {
    synchronized (writerLock) {
      writer = null;
      if (writerInterrupted) {
        Thread.interrupted(); // It was meant for the write, not for the application's thread.
      }
    }
  }

  /** Closing does not end a write to every stream, and some cannot close while one is blocked. */
  private void interruptWriter() {
    synchronized (writerLock) {
      if (writer != null && !writer.isInterrupted()) {
        writerInterrupted = true;
        writer.interrupt();
      }
    }
  }

  @Override
  public void enterRawMode(String exitSequence) {
    keys.setRaw(true);
  }

  @Override
  public void leaveRawMode() {
    keys.setRaw(false);
  }

  @Override
  public void setSignalKeysEnabled(boolean enabled) {
    keys.setInterruptEnabled(enabled);
  }

  /** With no handler, a Ctrl-C between reads waits, and interrupts the next read. */
  @Override
  public void setInterruptHandler(@Nullable Runnable handler) {
    keys.setInterruptHandler(handler);
  }

  @Override
  public @Nullable Runnable interruptHandler() {
    return keys.interruptHandler();
  }

  @Override
  public SpecialKeys specialKeys() {
    return KEYS;
  }

  /** Closes the streams. If that takes more than a second, it goes on in the background. */
  @Override
  public void close() {
    if (keys.close()) {
      pump.interrupt();
      interruptWriter();
      var closed = new CompletableFuture<Optional<IOException>>();
      inBackground(() -> closed.complete(closeStreams()), "twinline-close");
      Optional<IOException> problem =
          closed.completeOnTimeout(Optional.empty(), CLOSE_MILLIS, TimeUnit.MILLISECONDS).join();
      if (problem.isPresent()) {
        throw new UncheckedIOException(problem.get());
      }
    }
  }

  private Optional<IOException> closeStreams() {
    try (in) {
      out.close();
      return Optional.empty();
    } catch (IOException problem) {
      return Optional.of(problem);
    }
  }

  private static void inBackground(Runnable work, String name) {
    var thread = new Thread(work, name);
    thread.setDaemon(true);
    thread.start();
  }

  private void pump() {
    IOException failure = null;
    try {
      byte[] chunk = new byte[CHUNK];
      for (int count = in.read(chunk); count >= 0 && !keys.isClosed(); count = in.read(chunk)) {
        Runnable handler = keys.add(chunk, count);
        if (handler != null) {
          // A handler that blocks or throws must not stop the input.
          inBackground(handler, "twinline-interrupt");
        }
      }
    } catch (IOException problem) {
      failure = problem;
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
    } finally {
      keys.end(failure);
    }
  }
}
