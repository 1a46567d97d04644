package org.twinline.readline.internal.engine;

import java.nio.charset.StandardCharsets;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.internal.display.Capabilities;
import org.twinline.readline.internal.display.Screen;
import org.twinline.readline.internal.input.Timers;
import org.twinline.readline.settings.Settings;
import org.twinline.readline.terminal.PointMover;
import org.twinline.readline.terminal.Sharing;
import org.twinline.readline.terminal.Terminal;
import org.twinline.readline.terminal.TerminalInput;
import org.twinline.readline.terminal.TerminalSize;

/** Writes the engine's output to a terminal, and takes the terminal in and out of raw mode. */
final class TerminalLink implements TerminalControl {
  /** While keys keep coming, output waits until there is this much. */
  private static final int FLUSH_THRESHOLD = 1 << 12;

  /** Long output is written in pieces, so that a slow terminal can be told from a stalled one. */
  private static final int LONGEST_WRITE = 1 << 13;

  private final Terminal terminal;
  private final Sharing sharing;
  private final StringBuilder output;
  private final OutputTap tap;
  private final Settings settings;
  private final Capabilities capabilities;
  private final Screen screen;
  private final ResizeSettling settling;
  private final CurrentRead current;

  /** Signals that a command met while it looked for an interrupt. */
  private final Queue<TerminalInput> deferred = new ConcurrentLinkedQueue<>();

  private @Nullable TerminalModes entered;
  private @Nullable PointMover mover;
  private boolean signalKeysEnabled = true;
  private volatile boolean closed;
  private final AtomicLong writeCount = new AtomicLong();
  private volatile boolean writing;
  private volatile boolean lent;
  private boolean holdsScreen;
  private long clearCount;

  TerminalLink(
      Terminal terminal,
      StringBuilder output,
      OutputTap tap,
      Settings settings,
      Capabilities capabilities,
      Screen screen,
      Timers timers,
      CurrentRead current) {
    this.terminal = terminal;
    sharing = terminal.sharing();
    clearCount = sharing.clearCount();
    this.output = output;
    this.tap = tap;
    this.settings = settings;
    this.capabilities = capabilities;
    this.screen = screen;
    settling =
        new ResizeSettling(screen, timers, terminal.isInheritedByChildren() || terminal.isRemote());
    this.current = current;
  }

  /** Puts the terminal into raw mode for a read. */
  void take(PointMover pointMover) {
    mover = pointMover;
    entered = modes();
    terminal.enterRawMode(entered.off());
    terminal.setPointMover(pointMover);
    output.append(entered.on());
  }

  /** Undoes {@link #take}, if the terminal is taken. */
  void giveBack() {
    if (entered != null) {
      output.append(entered.off());
      entered = null;
      try {
        flush();
      } finally {
        terminal.setPointMover(null);
        terminal.leaveRawMode();
      }
    }
  }

  /** Has the terminal put off resizing and clearing, if it can. */
  void holdScreen() {
    if (!holdsScreen) {
      sharing.holdScreen();
      holdsScreen = true;
    }
  }

  void releaseScreen() {
    if (holdsScreen) {
      holdsScreen = false;
      sharing.releaseScreen();
    }
  }

  /**
   * Learns of a clear or a resize now, because the signal may come only after more has been drawn.
   * Returns whether the line must be drawn again.
   */
  boolean catchUpWithScreen() {
    long clears = sharing.clearCount();
    boolean cleared = clears != clearCount;
    if (cleared) {
      clearCount = clears;
      screen.wasCleared();
      output.append(entered == null ? "" : entered.on());
    }
    if (entered == null || closed) {
      return false;
    }
    TerminalSize size = terminal.size();
    boolean resized =
        size.columns() != screen.size().columns() || size.rows() != screen.size().rows();
    if (resized) {
      settling.resized();
      screen.resize(size, terminal.reflowsOnResize());
    }
    return cleared || resized;
  }

  /** Returns whether a thread is inside the terminal's write. */
  boolean isWriting() {
    return writing;
  }

  /** Returns how many writes have gone through. */
  long writeCount() {
    return writeCount.get();
  }

  /** Returns whether a command has lent the terminal to other code. */
  boolean isLent() {
    return lent;
  }

  void flushIfLong() {
    if (output.length() > FLUSH_THRESHOLD) {
      flush();
    }
  }

  boolean hasDeferredSignal() {
    return !deferred.isEmpty();
  }

  /** Takes a signal that {@link #isInterruptPending} met, or returns null. */
  @Nullable TerminalInput takeDeferredSignal() {
    return deferred.poll();
  }

  boolean isClosed() {
    return closed;
  }

  void markClosed() {
    closed = true;
  }

  @Override
  public TerminalModes modes() {
    return TerminalModes.of(settings, capabilities);
  }

  @Override
  public void flush() {
    if (!output.isEmpty()) {
      tap.beforeOutputIsTaken();
      byte[] bytes = output.toString().getBytes(StandardCharsets.UTF_8);
      output.setLength(0);
      write(bytes);
    }
  }

  private void write(byte[] bytes) {
    writing = true;
    try {
      for (int at = 0; at < bytes.length; ) {
        int end = at + Math.min(LONGEST_WRITE, bytes.length - at);
        while (end < bytes.length && (bytes[end] & 0xc0) == 0x80) {
          end++; // A character stays in one piece.
        }
        terminal.write(bytes, at, end - at);
        writeCount.incrementAndGet();
        at = end;
      }
    } finally {
      writing = false;
    }
  }

  @Override
  public void setSignalKeysEnabled(boolean enabled) {
    if (enabled != signalKeysEnabled) {
      signalKeysEnabled = enabled;
      terminal.setSignalKeysEnabled(enabled);
    }
  }

  @Override
  public void runOutside(Runnable action) {
    PointMover before = entered == null ? null : mover;
    giveBack();
    boolean held = holdsScreen;
    releaseScreen();
    lent = true;
    try {
      action.run();
    } finally {
      lent = false;
      if (held) {
        holdScreen();
      }
      if (before != null && current.exists()) {
        take(before);
        screen.setSize(terminal.size());
      }
    }
  }

  @Override
  public boolean isInterruptPending() {
    try {
      TerminalInput signal = terminal.read(0, 0);
      if (signal != TerminalInput.Signal.NOTHING && !deferred.contains(signal)) {
        deferred.add(signal);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return closed
        || Thread.currentThread().isInterrupted()
        || deferred.contains(TerminalInput.Signal.INTERRUPT);
  }
}
