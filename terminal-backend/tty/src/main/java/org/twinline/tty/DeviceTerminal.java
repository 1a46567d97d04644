package org.twinline.tty;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.terminal.SpecialKeys;
import org.twinline.readline.terminal.Terminal;
import org.twinline.readline.terminal.TerminalInput;
import org.twinline.readline.terminal.TerminalInput.Signal;
import org.twinline.readline.terminal.TerminalSize;
import org.twinline.tty.Dialect.Slot;

/**
 * The tty driver: a terminal on two descriptors.
 *
 * <p>The JVM hands a signal over late, on another thread, so keys typed after Ctrl-C would overtake
 * it and be dropped with the old line. While the editor keeps reading, the interrupt and suspend
 * keys therefore arrive as bytes, and become signals here, in order. When it stays away, as it does
 * during a slow completion, the kernel gets the two keys back, so that they reach child processes.
 */
class DeviceTerminal implements Terminal {
  private static final int LARGEST_READ = 1 << 13;

  private final Device in;
  private final Device out;
  private final String type;
  private final TerminalSize assumedSize;
  private final InputEvents events;
  private final EarlyEndOfFile earlyEndOfFile;
  private final Object writing = new Object();

  /** The modes to go back to; null outside raw mode. */
  private @Nullable Modes cooked;

  /** What is left of a read of many bytes, when a signal key was among them. */
  private byte[] held = new byte[0];

  private int heldFrom;
  private int heldTo;

  private int interruptKey;
  private int suspendKey;
  private boolean signalKeysEnabled;
  private boolean kernelHasKeys;
  private volatile boolean closed;

  DeviceTerminal(Device in, Device out, String type, TerminalSize assumedSize) {
    this.in = in;
    this.out = out;
    this.type = type;
    this.assumedSize = assumedSize;
    this.events = new InputEvents(in, this::lendKeysToKernel);
    this.earlyEndOfFile = new EarlyEndOfFile(in);
  }

  @Override
  public final String type() {
    return type;
  }

  @Override
  public final TerminalSize size() {
    TerminalSize size = out.size();
    return size == null ? assumedSize : size;
  }

  @Override
  public final boolean isInteractive() {
    return in.isTty() && out.isTty();
  }

  @Override
  public TerminalInput read(int limit, long timeoutMillis) throws InterruptedException {
    if (limit > 0) {
      reclaimKeys();
    } else {
      lendKeysToKernel();
    }
    boolean holding = limit > 0 && heldFrom < heldTo;
    Signal signal = holding ? events.await(false, 0) : events.await(limit > 0, timeoutMillis);
    if (holding && signal == Signal.NOTHING) {
      return take(limit);
    }
    if (signal != null) {
      return signal;
    }
    try {
      held = new byte[Math.min(limit, LARGEST_READ)];
      heldTo = in.read(held, 0, held.length);
      heldFrom = 0;
      return heldTo > 0 ? take(limit) : Signal.END;
    } catch (IOException problem) {
      throw new UncheckedIOException(
          new IOException("cannot read the input: " + problem.getMessage(), problem));
    }
  }

  /** Returns the held bytes up to the first signal key, or that key's signal if it comes first. */
  private synchronized TerminalInput take(int limit) {
    boolean signals = cooked != null && signalKeysEnabled;
    int interrupt = signals ? interruptKey : SpecialKeys.NONE;
    int suspend = signals ? suspendKey : SpecialKeys.NONE;
    byte[] all = held;
    int start = heldFrom;
    int last = start + Math.min(limit, heldTo - start);
    int first = all[start] & 0xff;
    int end = start;
    while (end < last && (all[end] & 0xff) != interrupt && (all[end] & 0xff) != suspend) {
      end++;
    }
    heldFrom = Math.max(end, start + 1);
    byte[] bytes = heldFrom - start == all.length ? all : Arrays.copyOfRange(all, start, heldFrom);
    earlyEndOfFile.restore(bytes);
    if (end > start) {
      return new TerminalInput.Bytes(bytes);
    }
    return first == interrupt ? Signal.INTERRUPT : Signal.SUSPEND;
  }

  @Override
  public final void wake() {
    events.wake();
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    try {
      synchronized (writing) {
        out.write(bytes, offset, length);
      }
    } catch (IOException problem) {
      // After a hang-up there is no one to write to, and the next read reports the end.
      if (!closed && (!out.isTty() || out.modes() != null)) {
        throw new UncheckedIOException(
            new IOException("cannot write the output: " + problem.getMessage(), problem));
      }
    }
  }

  @Override
  public synchronized void enterRawMode(String farewell) {
    if (closed || cooked != null || !isInteractive()) {
      return;
    }
    cooked = in.modes();
    if (cooked != null) {
      signalKeysEnabled = true;
      interruptKey = cooked.hasSignals() ? cooked.key(Slot.INTR) : SpecialKeys.NONE;
      suspendKey = cooked.hasSignals() ? cooked.key(Slot.SUSP) : SpecialKeys.NONE;
      earlyEndOfFile.beforeRawMode(cooked);
      applyRawModes();
      earlyEndOfFile.afterRawMode();
    }
  }

  @Override
  public synchronized void leaveRawMode() {
    if (cooked != null) {
      earlyEndOfFile.beforeCookedMode();
      in.setModes(cooked);
      cooked = null;
      kernelHasKeys = false;
    }
  }

  @Override
  public final synchronized void setSignalKeysEnabled(boolean enabled) {
    if (enabled != signalKeysEnabled) {
      signalKeysEnabled = enabled;
      applyRawModes();
    }
  }

  @Override
  public final synchronized SpecialKeys specialKeys() {
    Modes modes = cooked == null ? in.modes() : cooked;
    return modes == null ? SpecialKeys.DEFAULT : modes.specialKeys();
  }

  @Override
  public void close() {
    synchronized (this) {
      leaveRawMode();
      closed = true;
    }
    events.close();
  }

  /** Returns whether the kernel's signals for this tty reach this process. */
  boolean hearsKernel() {
    return false;
  }

  final void post(Signal signal) {
    events.post(signal);
  }

  final synchronized boolean isRaw() {
    return cooked != null;
  }

  /** In raw mode, gives the device the modes that it should have. */
  final synchronized void applyRawModes() {
    if (cooked != null) {
      Modes raw =
          cooked.raw().withKey(Slot.INTR, SpecialKeys.NONE).withKey(Slot.SUSP, SpecialKeys.NONE);
      in.setModes(signalKeysEnabled ? raw : raw.withoutSignals());
      kernelHasKeys = false;
      if (hearsKernel()) {
        events.expectReads();
      }
    }
  }

  private synchronized void reclaimKeys() {
    if (kernelHasKeys) {
      applyRawModes();
    }
  }

  private synchronized void lendKeysToKernel() {
    if (cooked == null || kernelHasKeys || !hearsKernel()) {
      return;
    }
    // A child may have set modes of its own by now.
    Modes now = in.modes();
    if (now != null) {
      in.setModes(
          now.withKey(Slot.INTR, cooked.key(Slot.INTR)).withKey(Slot.SUSP, cooked.key(Slot.SUSP)));
      kernelHasKeys = true;
    }
  }
}
