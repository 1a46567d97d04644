package org.twinline.tty;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Objects;
import java.util.Queue;
import org.twinline.readline.terminal.SpecialKeys;
import org.twinline.readline.terminal.Terminal;
import org.twinline.readline.terminal.TerminalInput;
import org.twinline.readline.terminal.TerminalSize;
import org.twinline.tty.Dialect.Slot;

/**
 * The real tty driver on a private pty, with the caller as keyboard and screen. It is for tests:
 * every byte passes through the kernel, yet no result depends on timing. For that, the pty has no
 * flow control, no quit key, and no echo or line editing between reads.
 */
public final class PtyLoopback implements AutoCloseable {
  /** Small enough that the kernel's queues always take it whole. */
  private static final int CHUNK = 256;

  private final PtyPair pty;
  private final Driver driver;
  private final Queue<byte[]> keys = new ArrayDeque<>();
  private final ByteArrayOutputStream screen = new ByteArrayOutputStream();

  private Modes idle;

  private PtyLoopback(PtyPair pty, String type, TerminalSize size) {
    this.pty = pty;
    this.idle =
        Objects.requireNonNull(pty.slave().modes())
            .raw()
            .withoutFlowControl()
            .withKey(Slot.QUIT, SpecialKeys.NONE);
    this.driver = new Driver(pty.slave(), type, size);
    pty.slave().setModes(idle.withoutSignals());
  }

  /** Opens a pty for a terminal of the given type, such as {@code xterm-256color}. */
  public static PtyLoopback open(String type, TerminalSize size) throws IOException {
    return new PtyLoopback(PtyPair.open(Dialect.current(), size), type, size);
  }

  /** Returns the program's side. */
  public Terminal terminal() {
    return driver;
  }

  /** From the next read on, makes Ctrl-C and Ctrl-Z ordinary bytes, as {@code stty -isig} does. */
  public void disableSignalKeys() {
    synchronized (driver) {
      idle = idle.withoutSignals();
    }
  }

  /** Types any number of bytes, without blocking. The terminal's next reads find all of them. */
  public void type(byte[] bytes) {
    synchronized (driver) {
      for (int i = 0; i < bytes.length; i += CHUNK) {
        keys.add(Arrays.copyOfRange(bytes, i, Math.min(bytes.length, i + CHUNK)));
      }
      feed();
    }
  }

  /** Returns all that the screen has received since the last call. */
  public byte[] takeOutput() {
    synchronized (screen) {
      byte[] bytes = screen.toByteArray();
      screen.reset();
      return bytes;
    }
  }

  /** Changes the pty's size, and tells the terminal. */
  public void resize(TerminalSize size) {
    pty.slave().setSize(size);
    driver.post(TerminalInput.Signal.RESIZE);
  }

  /** Closes the terminal and the pty. */
  @Override
  public void close() {
    driver.close();
    pty.close();
  }

  // Both directions rely on poll, which on Linux first finishes moving the bytes that are under
  // way.
  private void feed() {
    synchronized (driver) {
      while (!keys.isEmpty() && !pty.slave().awaitInput(0)) {
        byte[] next = keys.remove();
        try {
          pty.master().write(next, 0, next.length);
        } catch (IOException problem) {
          throw new UncheckedIOException(problem);
        }
      }
    }
  }

  private void drain() {
    byte[] bytes = new byte[2 * CHUNK];
    try {
      int count = 0;
      while (count >= 0 && pty.master().awaitInput(0)) {
        count = pty.master().read(bytes, 0, bytes.length);
        screen.write(bytes, 0, Math.max(0, count));
      }
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }

  private final class Driver extends DeviceTerminal {
    Driver(Device slave, String type, TerminalSize size) {
      super(slave, slave, type, size);
    }

    @Override
    public TerminalInput read(int limit, long timeoutMillis) throws InterruptedException {
      feed();
      return super.read(limit, timeoutMillis);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      synchronized (screen) {
        for (int done = 0; done < length; done += CHUNK) {
          super.write(bytes, offset + done, Math.min(CHUNK, length - done));
          drain();
        }
      }
    }

    // Between reads the kernel would swallow the signal keys, for there is no process to signal.
    @Override
    public synchronized void enterRawMode(String farewell) {
      if (!isRaw()) {
        pty.slave().setModes(idle);
        super.enterRawMode(farewell);
      }
    }

    @Override
    public synchronized void leaveRawMode() {
      super.leaveRawMode();
      pty.slave().setModes(idle.withoutSignals());
    }
  }
}
