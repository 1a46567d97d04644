package org.twinline.tty.internal.driver;

import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.terminal.SpecialKeys;
import org.twinline.readline.terminal.Terminal;
import org.twinline.readline.terminal.TerminalInput;
import org.twinline.readline.terminal.TerminalInput.Signal;
import org.twinline.readline.terminal.TerminalSize;

/**
 * The terminal driver: a {@link Terminal} on a {@link TtyDevice}.
 *
 * <p>The JVM hands a signal over late, on another thread, so keys typed after Ctrl-C would overtake
 * it and be dropped with the old line. While the editor keeps reading, the interrupt and suspend
 * keys therefore arrive as bytes, and become signals here, in order. When it stays away, as it does
 * during a slow completion, the system gets the two keys back, so that they reach child processes.
 */
public class DeviceTerminal implements Terminal {
  private final TtyDevice device;
  private final String type;
  private final TerminalSize assumedSize;
  private final InputEvents events;
  private final EarlyEndOfFile earlyEndOfFile;
  private final KeyBuffer keys;
  private final ScreenWriter screen;
  private @Nullable CursorQuery cursorQuery;

  /** The modes to go back to; null outside raw mode. */
  private @Nullable TtyModes cooked;

  private int interruptKey;
  private int suspendKey;
  private boolean signalKeysEnabled;
  private boolean systemHasSignalKeys;
  private boolean closed;

  /** Takes the size to report while the device does not know its own. */
  public DeviceTerminal(TtyDevice device, String type, TerminalSize assumedSize) {
    this.device = device;
    this.type = type;
    this.assumedSize = assumedSize;
    this.events =
        new InputEvents(device) {
          @Override
          void readerIsAway() {
            giveSignalKeysToSystem();
          }
        };
    this.earlyEndOfFile = new EarlyEndOfFile(device);
    this.keys = new KeyBuffer(device, earlyEndOfFile);
    this.screen = new ScreenWriter(device);
  }

  @Override
  public final String type() {
    return type;
  }

  @Override
  public final TerminalSize size() {
    TerminalSize size = device.size();
    return size == null ? assumedSize : size;
  }

  @Override
  public final boolean isInteractive() {
    return device.isInteractive();
  }

  @Override
  public TerminalInput read(int limit, long timeoutMillis) throws InterruptedException {
    if (limit == 0) {
      giveSignalKeysToSystem();
      return Objects.requireNonNull(events.await(false, timeoutMillis));
    }
    takeSignalKeysBack();
    if (keys.length() > 0) {
      Signal signal = Objects.requireNonNull(events.await(false, 0));
      return signal == Signal.NOTHING ? take(limit) : signal;
    }
    long start = timeoutMillis > 0 ? System.nanoTime() : 0;
    for (long left = timeoutMillis; ; ) {
      Signal signal = events.await(true, left);
      if (signal != null) {
        return signal;
      }
      if (!fill(limit)) {
        return Signal.END;
      }
      if (keys.length() > 0) {
        return take(limit);
      }
      // It was part of a character, or a late answer.
      left =
          left > 0 ? timeoutMillis - TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start) : 0;
    }
  }

  private boolean fill(int limit) {
    if (cursorQuery == null || !cursorQuery.isAnswerOwed() || limit > 1) {
      return keys.fill(limit);
    }
    boolean open = keys.fill(1);
    cursorQuery.dropLateAnswer();
    return open;
  }

  private synchronized TerminalInput take(int limit) {
    return cooked != null && signalKeysEnabled
        ? keys.take(limit, interruptKey, suspendKey)
        : keys.take(limit, SpecialKeys.NONE, SpecialKeys.NONE);
  }

  @Override
  public final void wake() {
    events.wake();
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    screen.write(bytes, offset, length);
  }

  @Override
  public void enterRawMode(String resetSequence) {
    saveModesAndGoRaw();
  }

  private synchronized void saveModesAndGoRaw() {
    if (closed || cooked != null || !isInteractive()) {
      return;
    }
    cooked = device.modes();
    if (cooked != null) {
      SpecialKeys special = cooked.specialKeys();
      signalKeysEnabled = true;
      interruptKey = cooked.hasSignals() ? special.interrupt() : SpecialKeys.NONE;
      suspendKey = cooked.hasSignals() ? special.suspend() : SpecialKeys.NONE;
      earlyEndOfFile.beforeRawMode(cooked);
      applyRawModes();
      earlyEndOfFile.afterRawMode();
    }
  }

  @Override
  public synchronized void leaveRawMode() {
    if (cooked != null) {
      earlyEndOfFile.beforeCookedMode();
      cooked.restore();
      cooked = null;
      systemHasSignalKeys = false;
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
  public final SpecialKeys specialKeys() {
    TtyModes modes = modesOutsideRawMode();
    return modes == null ? SpecialKeys.DEFAULT : modes.specialKeys();
  }

  @Override
  public boolean echoes() {
    TtyModes modes = modesOutsideRawMode();
    return modes == null || modes.echoes();
  }

  private synchronized @Nullable TtyModes modesOutsideRawMode() {
    return cooked == null ? device.modes() : cooked;
  }

  @Override
  public final OptionalInt cursorColumn() {
    return device.cursorColumn();
  }

  @Override
  public OptionalInt queryCursorColumn() {
    if (!device.carriesQueries() || !isRaw() || !echoes() || isDumb()) {
      return cursorColumn();
    }
    if (cursorQuery == null) {
      cursorQuery = new CursorQuery(device, keys, screen);
    }
    return cursorQuery.ask();
  }

  private boolean isDumb() {
    return type.startsWith("dumb") || type.equals("unknown") || type.equals("emacs");
  }

  @Override
  public void close() {
    events.close();
    // This comes first, because stty waits for a write that is blocked.
    screen.close();
    synchronized (this) {
      leaveRawMode();
      closed = true;
    }
  }

  /** Returns whether the system's signals for this device reach this process. */
  boolean receivesSignals() {
    return false;
  }

  /** Reports a new size to the reader. */
  public final void resized() {
    device.sizeChanged();
    post(Signal.RESIZE);
  }

  final void post(Signal signal) {
    events.post(signal);
  }

  final void writeWithoutBlocking(String text) {
    screen.writeWithoutBlocking(text);
  }

  /** Returns whether the terminal is in raw mode. */
  protected final synchronized boolean isRaw() {
    return cooked != null;
  }

  /** In raw mode, gives the device the modes that it should have. */
  final synchronized void applyRawModes() {
    if (cooked != null) {
      cooked.applyRaw(signalKeysEnabled);
      systemHasSignalKeys = false;
      if (receivesSignals()) {
        events.expectReads();
      }
    }
  }

  private synchronized void takeSignalKeysBack() {
    if (systemHasSignalKeys) {
      applyRawModes();
    }
  }

  private synchronized void giveSignalKeysToSystem() {
    if (cooked == null || systemHasSignalKeys || !receivesSignals()) {
      return;
    }
    if (signalKeysEnabled && cooked.hasSignals()) {
      // A child may have set modes of its own by now.
      TtyModes now = device.modes();
      if (now != null) {
        now.applyWithSignalKeys(cooked.specialKeys());
        systemHasSignalKeys = true;
      }
    }
  }
}
