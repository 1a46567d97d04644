package org.twinline.readline.terminal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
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
  private static final SpecialKeys KEYS =
      new SpecialKeys(0x04, 0x7f, 0x17, 0x15, 0x16, 0x03, SpecialKeys.NONE);

  private final InputStream in;
  private final OutputStream out;
  private final String type;
  private final boolean remote;
  private final KeyQueue keys = new KeyQueue((byte) KEYS.interrupt());
  private final Thread pump = new Thread(this::pump, "twinline-stream");
  private final Object writing = new Object();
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
        if (!keys.isClosed()) {
          translated.writeTo(out);
          out.flush();
        }
      }
    } catch (IOException problem) {
      if (!keys.isClosed()) {
        throw new UncheckedIOException(problem);
      }
    }
  }

  @Override
  public void enterRawMode(String farewell) {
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
  public SpecialKeys specialKeys() {
    return KEYS;
  }

  @Override
  public void close() {
    if (keys.close()) {
      pump.interrupt();
      try (in) {
        out.close();
      } catch (IOException problem) {
        throw new UncheckedIOException(problem);
      }
    }
  }

  private void pump() {
    IOException failure = null;
    try {
      byte[] chunk = new byte[CHUNK];
      for (int count = in.read(chunk); count >= 0 && !keys.isClosed(); count = in.read(chunk)) {
        Runnable handler = keys.add(chunk, count);
        if (handler != null) {
          // A handler that blocks or throws must not stop the input.
          var thread = new Thread(handler, "twinline-interrupt");
          thread.setDaemon(true);
          thread.start();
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
