package org.twinline.jline.internal.console;

import java.io.InterruptedIOException;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jline.terminal.Attributes;
import org.jline.terminal.Attributes.ControlChar;
import org.jline.terminal.Attributes.LocalFlag;
import org.jline.terminal.Terminal.Signal;
import org.jline.utils.NonBlockingInputStream;
import org.twinline.console.Console;
import org.twinline.readline.terminal.Terminal;
import org.twinline.readline.terminal.TerminalInput;
import org.twinline.readline.terminal.TerminalSize;

/** The keyboard and the signals of a JLine terminal. It reads nothing ahead. */
final class ConsoleInput extends NonBlockingInputStream {
  /** While nobody reads, this is how soon a resize, or Ctrl-C in raw mode, is noticed. */
  private static final long WATCH_MILLIS = 50;

  private final Console console;
  private final Terminal device;
  private final Supplier<Attributes> modes;
  private final ConsoleOutput output;
  private final Consumer<Signal> signals;
  private final TypedKeys keys;
  private final AtomicReference<TerminalSize> size;

  /** Held by the one thread that may read the device. */
  private final ReentrantLock turn = new ReentrantLock(true);

  private boolean waitingForKey;
  private boolean deviceIsRaw;
  private volatile boolean hearsInterrupts;
  private volatile boolean ended;

  ConsoleInput(
      Console console, Supplier<Attributes> modes, ConsoleOutput output, Consumer<Signal> signals) {
    this.console = console;
    this.modes = modes;
    this.output = output;
    this.signals = signals;
    device = console.terminal();
    keys = new TypedKeys(output);
    size = new AtomicReference<>(console.size());
  }

  /** Waits without limit if the timeout is 0 or less. */
  @Override
  public int read(long timeout, boolean peek) throws InterruptedIOException {
    output.flush();
    long start = System.nanoTime();
    long millis = timeout > 0 ? timeout : Terminal.FOREVER;
    try {
      if (!turn.tryLock(millis, TimeUnit.MILLISECONDS)) {
        return READ_EXPIRED;
      }
      try {
        return ended
            ? EOF
            : keys.isReady(modes.get()) ? keys.next(peek) : await(start, millis, peek);
      } finally {
        turn.unlock();
      }
    } catch (InterruptedException interrupted) {
      throw new InterruptedIOException("The read was interrupted");
    }
  }

  private int await(long start, long millis, boolean peek) throws InterruptedException {
    setWaitingForKey(true);
    try {
      while (!keys.isReady(modes.get())) {
        long left = millis - TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
        TerminalInput input = ended ? TerminalInput.Signal.END : device.read(1, Math.max(0, left));
        if (input == TerminalInput.Signal.END) {
          return EOF;
        } else if (input instanceof TerminalInput.Bytes typed) {
          type(Byte.toUnsignedInt(typed.bytes()[0]));
        } else if (input == TerminalInput.Signal.NOTHING && left <= 0) {
          return READ_EXPIRED;
        } else {
          if (input == TerminalInput.Signal.INTERRUPT) {
            keys.discard();
          }
          deliver(input);
        }
      }
      return keys.next(peek);
    } finally {
      setWaitingForKey(false);
    }
  }

  private void type(int key) {
    Attributes now = modes.get();
    boolean signalKeys = now.getLocalFlag(LocalFlag.ISIG);
    if (signalKeys && TypedKeys.is(key, ControlChar.VINTR, now)) {
      signals.accept(Signal.INT);
    } else if (signalKeys && TypedKeys.is(key, ControlChar.VQUIT, now)) {
      signals.accept(Signal.QUIT);
    } else if (signalKeys && TypedKeys.is(key, ControlChar.VSUSP, now)) {
      signals.accept(Signal.TSTP);
    } else {
      keys.type(key, now);
    }
  }

  /** Returns whether the size has changed since the last call. */
  boolean noticeResize() {
    TerminalSize now = console.size();
    return !now.equals(size.getAndSet(now));
  }

  private void deliver(TerminalInput input) {
    if (noticeResize()) {
      signals.accept(Signal.WINCH);
    }
    if (input == TerminalInput.Signal.INTERRUPT && hearsInterrupts) {
      signals.accept(Signal.INT);
    } else if (input == TerminalInput.Signal.INTERRUPT) {
      leaveInterruptToConsole();
    }
  }

  /** JLine's default action is the console's own handler, which hears only outside raw mode. */
  private synchronized void leaveInterruptToConsole() {
    device.leaveRawMode();
    console.type(new byte[] {(byte) device.specialKeys().interrupt()});
    applyModes();
  }

  @Override
  public int readBuffered(byte[] bytes) throws InterruptedIOException {
    return readBuffered(bytes, 0, bytes.length, 0);
  }

  /** Reads one whole character, because JLine 3.21 decodes each block by itself. */
  @Override
  public int readBuffered(byte[] bytes, int offset, int length, long timeout)
      throws InterruptedIOException {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    int count = 0;
    for (int wanted = Math.min(1, length); count < wanted; ) {
      int next = read(timeout, false);
      if (next < 0) {
        return count > 0 ? count : next;
      } else if (count == 0) {
        wanted = Math.min(length, Math.max(1, Integer.numberOfLeadingZeros(~(next << 24))));
      }
      bytes[offset + count++] = (byte) next;
    }
    return count;
  }

  /** Leaves the device to another reader for as long as that takes. */
  <T> T lend(Supplier<T> otherReader) {
    turn.lock();
    try {
      return otherReader.get();
    } finally {
      turn.unlock();
    }
  }

  private synchronized void setWaitingForKey(boolean waiting) {
    waitingForKey = waiting;
    applyModes();
  }

  /** Brings the device in line with JLine's attributes. */
  synchronized void applyModes() {
    Attributes now = modes.get();
    boolean wasRaw = deviceIsRaw;
    deviceIsRaw = !ended && (waitingForKey || !now.getLocalFlag(LocalFlag.ICANON));
    if (deviceIsRaw) {
      device.enterRawMode("");
      device.setSignalKeysEnabled(
          now.getLocalFlag(LocalFlag.ISIG)
              && TypedKeys.is(device.specialKeys().interrupt(), ControlChar.VINTR, now));
    } else if (wasRaw) {
      device.leaveRawMode();
    }
  }

  void setHearsInterrupts(boolean hears) {
    if (hears != hearsInterrupts) {
      hearsInterrupts = hears;
      device.setInterruptHandler(hears ? () -> signals.accept(Signal.INT) : null);
    }
  }

  /** Starts the thread that raises signals while nobody reads. During a read it does not run. */
  void startWatching() {
    var watcher = new Thread(this::watch, "twinline-jline-signals");
    watcher.setDaemon(true);
    watcher.start();
  }

  private void watch() {
    try {
      while (!ended && !console.isClosed()) {
        deliver(lend(this::pollSignal));
        Thread.sleep(WATCH_MILLIS);
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized TerminalInput pollSignal() {
    try {
      // Outside raw mode someone else, such as System.in, may be reading.
      return deviceIsRaw ? device.read(0, 0) : TerminalInput.Signal.NOTHING;
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      return TerminalInput.Signal.NOTHING;
    }
  }

  boolean hasEnded() {
    return ended;
  }

  void end() {
    ended = true;
    applyModes();
    device.wake();
  }

  /** Does nothing: only closing the terminal ends its input. */
  @Override
  public void close() {}
}
