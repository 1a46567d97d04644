package org.twinline.console.device;

import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.terminal.TerminalSize;

/**
 * Resizes and clears the screen, but never while a line editor draws: its cursor movements would
 * land on other rows than it meant, and erase them. Whoever asks for a change makes it at once if
 * the screen is free. Otherwise the editor's thread makes it when it lets go.
 */
final class ScreenChanges {
  /** A command that runs for longer than this does not hold up the caller of a change. */
  private static final long PATIENCE_NANOS = TimeUnit.SECONDS.toNanos(1);

  private final Consumer<TerminalSize> resize;
  private final Runnable clear;
  private @Nullable TerminalSize wantedSize;
  private boolean clearWanted;
  private int holds;
  private @Nullable Thread lastHolder;
  private boolean changing;

  ScreenChanges(Consumer<TerminalSize> resize, Runnable clear) {
    this.resize = resize;
    this.clear = clear;
  }

  /** Waits for a change that is being made, and puts off later ones. */
  synchronized void hold() {
    boolean interrupted = false;
    while (changing) {
      try {
        wait();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    holds++;
    lastHolder = Thread.currentThread();
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  void release() {
    synchronized (this) {
      holds--;
      if (!isChangeWanted()) {
        return;
      }
    }
    makeChanges();
  }

  /** Asks for a size, in place of any that still waits. This waits for no other thread. */
  void requestSize(TerminalSize size) {
    synchronized (this) {
      wantedSize = size;
    }
    makeChanges();
  }

  /** Asks for a cleared screen. This waits for no other thread. */
  void requestClear() {
    synchronized (this) {
      clearWanted = true;
    }
    makeChanges();
  }

  /** Waits, though not for ever, until the changes that were asked for are made. */
  synchronized void awaitChanges() {
    boolean heldByCaller = holds > 0 && Thread.currentThread().equals(lastHolder);
    long deadline = System.nanoTime() + PATIENCE_NANOS;
    try {
      while (!heldByCaller && (changing || isChangeWanted()) && deadline - System.nanoTime() > 0) {
        TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private boolean isChangeWanted() {
    return wantedSize != null || clearWanted;
  }

  private void makeChanges() {
    while (true) {
      TerminalSize size;
      boolean clearing;
      synchronized (this) {
        if (holds > 0 || changing || !isChangeWanted()) {
          return;
        }
        size = wantedSize;
        clearing = clearWanted;
        wantedSize = null;
        clearWanted = false;
        changing = true;
      }
      try {
        if (size != null) {
          resize.accept(size);
        }
        if (clearing) {
          clear.run();
        }
      } finally {
        synchronized (this) {
          changing = false;
          notifyAll();
        }
      }
    }
  }
}
