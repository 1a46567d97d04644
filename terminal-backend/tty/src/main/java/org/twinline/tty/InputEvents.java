package org.twinline.tty;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.terminal.TerminalInput.Signal;

/**
 * Lets a reader wait for a device, a signal, a wake-up or its own interruption, whichever is first.
 * Nothing can end a {@code poll} early, so a thread of its own polls while the reader waits on a
 * monitor. That thread reads nothing.
 */
final class InputEvents {
  /** The longest poll. The JVM's exit waits for a thread that is in native code. */
  private static final int SLICE_MILLIS = 100;

  /** The reader polls this long itself, so that the gaps in a paste cost no change of threads. */
  private static final int GLANCE_MILLIS = 1;

  private final Device device;
  private final Runnable whenUnattended;
  private final Queue<Signal> signals = new ArrayDeque<>();
  private boolean started;
  private boolean wanted;
  private boolean woken;
  private boolean closed;
  private boolean expectingReads;
  private boolean readLately;

  /** Takes what to do when a reader that was expected has stayed away for a moment. */
  InputEvents(Device device, Runnable whenUnattended) {
    this.device = device;
    this.whenUnattended = whenUnattended;
  }

  synchronized void post(Signal signal) {
    if (!signals.contains(signal)) {
      signals.add(signal);
    }
    notifyAll();
  }

  synchronized void wake() {
    woken = true;
    notifyAll();
  }

  synchronized void close() {
    closed = true;
    notifyAll();
  }

  /** Asks for one report when reading pauses. */
  synchronized void expectReads() {
    readLately = true;
    if (!expectingReads) {
      expectingReads = true;
      startWatcher();
      notifyAll();
    }
  }

  /** Returns the signal that is due, or null as soon as the device can be read. */
  @Nullable Signal await(boolean forBytes, long timeoutMillis) throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    long nanos = TimeUnit.MILLISECONDS.toNanos(timeoutMillis);
    if (forBytes && timeoutMillis > GLANCE_MILLIS && isQuiet()) {
      long start = System.nanoTime();
      device.awaitInput(GLANCE_MILLIS);
      nanos -= System.nanoTime() - start;
    }
    synchronized (this) {
      try {
        while (true) {
          if (closed || !signals.isEmpty()) {
            return closed ? Signal.END : signals.remove();
          }
          if (forBytes && device.isReadable()) {
            return null;
          }
          if (timeoutMillis <= 0) {
            return Signal.NOTHING;
          }
          if (woken || nanos <= 0) {
            woken = false;
            return Signal.NOTHING;
          }
          if (forBytes) {
            wanted = true;
            startWatcher();
            notifyAll();
          }
          long start = System.nanoTime();
          TimeUnit.NANOSECONDS.timedWait(this, nanos);
          nanos -= System.nanoTime() - start;
        }
      } finally {
        wanted = false;
        readLately = true;
      }
    }
  }

  private synchronized boolean isQuiet() {
    return !closed && !woken && signals.isEmpty();
  }

  private void startWatcher() {
    if (!started) {
      started = true;
      var watcher = new Thread(this::watch, "twinline-tty");
      watcher.setDaemon(true);
      watcher.start();
    }
  }

  private void watch() {
    try {
      for (Task task = nextTask(); task != Task.END; task = nextTask()) {
        if (task == Task.REPORT_ABSENCE) {
          whenUnattended.run();
        } else if (device.awaitInput(SLICE_MILLIS)) {
          reportInput();
        }
      }
    } catch (InterruptedException stopped) {
      synchronized (this) {
        started = false;
        notifyAll();
      }
    }
  }

  private synchronized void reportInput() {
    wanted = false;
    notifyAll();
  }

  private synchronized Task nextTask() throws InterruptedException {
    while (!closed && !wanted) {
      if (expectingReads && !readLately) {
        expectingReads = false;
        return Task.REPORT_ABSENCE;
      }
      readLately = false;
      wait(expectingReads ? SLICE_MILLIS : 0);
    }
    return closed ? Task.END : Task.POLL;
  }

  private enum Task {
    POLL,
    REPORT_ABSENCE,
    END
  }
}
