package org.twinline.readline.internal.engine;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.internal.display.Capabilities;
import org.twinline.readline.internal.display.Screen;
import org.twinline.readline.internal.line.Utf8;
import org.twinline.readline.settings.Settings;
import org.twinline.readline.terminal.PointMover;
import org.twinline.readline.terminal.Terminal;
import org.twinline.readline.terminal.TerminalInput;

/** Writes the engine's output to a terminal, and takes the terminal in and out of raw mode. */
final class TerminalLink implements TerminalControl {
  /** While keys keep coming, output waits until there is this much. */
  private static final int FLUSH_THRESHOLD = 1 << 12;

  private final Terminal terminal;
  private final StringBuilder output;
  private final OutputTap tap;
  private final Settings settings;
  private final Capabilities capabilities;
  private final Screen screen;
  private final CurrentRead current;

  /** Signals that a command met while it looked for an interrupt. */
  private final Queue<TerminalInput> deferred = new ConcurrentLinkedQueue<>();

  private @Nullable TerminalModes entered;
  private @Nullable PointMover mover;
  private boolean signalKeysEnabled = true;
  private volatile boolean closed;

  TerminalLink(
      Terminal terminal,
      StringBuilder output,
      OutputTap tap,
      Settings settings,
      Capabilities capabilities,
      Screen screen,
      CurrentRead current) {
    this.terminal = terminal;
    this.output = output;
    this.tap = tap;
    this.settings = settings;
    this.capabilities = capabilities;
    this.screen = screen;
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
      byte[] bytes = Utf8.encode(output);
      output.setLength(0);
      terminal.write(bytes, 0, bytes.length);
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
    try {
      action.run();
    } finally {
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
