package org.twinline.tty.internal.posix;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Queue;
import org.twinline.readline.terminal.SpecialKeys;
import org.twinline.readline.terminal.Terminal;
import org.twinline.readline.terminal.TerminalInput;
import org.twinline.readline.terminal.TerminalSize;
import org.twinline.tty.internal.child.WindowSize;
import org.twinline.tty.internal.driver.DeviceTerminal;
import org.twinline.tty.internal.posix.Dialect.Slot;

/** The driver on a private pty, whose master side is fed and drained in step with it. */
public final class Loopback {
  /** Small enough that the kernel's queues always take it whole. */
  private static final int CHUNK = 256;

  private final PtyPair pty;
  private final Driver driver;
  private final Queue<byte[]> keys = new ArrayDeque<>();
  private final ByteArrayOutputStream screen = new ByteArrayOutputStream();

  private Termios idle;

  private Loopback(PtyPair pty, String type, TerminalSize size) {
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
  public static Loopback open(String type, TerminalSize size) throws IOException {
    return new Loopback(PtyPair.open(WindowSize.of(size)), type, size);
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
    pty.slave().setSize(WindowSize.of(size));
    driver.resized();
  }

  /** Closes the terminal and the pty. */
  public void close() {
    driver.close();
    pty.close();
  }

  // Both directions rely on poll, which on Linux first delivers the bytes that are under way.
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
    Driver(Descriptor slave, String type, TerminalSize size) {
      super(new NativeDevice(slave, slave, UTF_8), type, size);
    }

    // The pty's own echo is off only so that no result depends on timing.
    @Override
    public boolean echoes() {
      return true;
    }

    // The caller is the screen, and cannot answer while the editor waits.
    @Override
    public OptionalInt queryCursorColumn() {
      return OptionalInt.empty();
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
    public synchronized void enterRawMode(String resetSequence) {
      if (!isRaw()) {
        pty.slave().setModes(idle);
        super.enterRawMode(resetSequence);
      }
    }

    @Override
    public synchronized void leaveRawMode() {
      super.leaveRawMode();
      pty.slave().setModes(idle.withoutSignals());
    }
  }
}
