package org.twinline.tty.internal.driver;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.terminal.TerminalInput.Signal;

/**
 * Lets a reader wait for a device, a signal, a wake-up or its own interruption, whichever is first.
 * Nothing can end a {@code poll} early, so a watcher thread polls while the reader waits on a
 * condition, where a virtual thread also frees its carrier. The watcher reads nothing.
 */
abstract class InputEvents implements Runnable {
  /** The longest poll. The JVM's exit waits for a thread that is in native code. */
  private static final int SLICE_MILLIS = 100;

  /** The reader polls this long itself, so that the gaps in a paste cost no change of threads. */
  private static final int BRIEF_POLL_MILLIS = 1;

  private final TtyDevice device;
  private final ReentrantLock lock = new ReentrantLock();
  private final Condition changed = lock.newCondition();
  private final Queue<Signal> signals = new ArrayDeque<>();
  private boolean started;
  private boolean wanted;
  private boolean woken;
  private boolean closed;
  private boolean expectingReads;
  private volatile boolean readLately;

  /** Whether a signal waits or the terminal is closed. While not, a burst of keys needs no lock. */
  private volatile boolean eventful;

  InputEvents(TtyDevice device) {
    this.device = device;
  }

  /** Is called, on the watcher, when a reader that was expected has stayed away for a moment. */
  abstract void readerIsAway();

  void post(Signal signal) {
    lock.lock();
    try {
      if (!signals.contains(signal)) {
        signals.add(signal);
      }
      eventful = true;
      changed.signalAll();
    } finally {
      lock.unlock();
    }
  }

  void wake() {
    lock.lock();
    try {
      woken = true;
      changed.signalAll();
    } finally {
      lock.unlock();
    }
  }

  void close() {
    lock.lock();
    try {
      closed = true;
      eventful = true;
      changed.signalAll();
    } finally {
      lock.unlock();
    }
  }

  /** Asks for one report when reading pauses. */
  void expectReads() {
    lock.lock();
    try {
      readLately = true;
      if (!expectingReads) {
        expectingReads = true;
        alertWatcher();
      }
    } finally {
      lock.unlock();
    }
  }

  /** Returns the signal that is due, or null as soon as the device can be read. */
  @Nullable Signal await(boolean forBytes, long timeoutMillis) throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
    if (timeoutMillis <= 0 && !eventful) {
      readLately = true;
      return look(forBytes);
    }
    long nanos = TimeUnit.MILLISECONDS.toNanos(timeoutMillis);
    if (forBytes && timeoutMillis > BRIEF_POLL_MILLIS && isQuiet()) {
      long start = System.nanoTime();
      device.awaitInput(BRIEF_POLL_MILLIS);
      nanos -= System.nanoTime() - start;
    }
    lock.lock();
    try {
      while (true) {
        if (closed || !signals.isEmpty()) {
          return closed ? Signal.END : signals.remove();
        }
        Signal found = look(forBytes);
        if (found != Signal.NOTHING || timeoutMillis <= 0) {
          return found;
        }
        if (woken || nanos <= 0) {
          woken = false;
          return Signal.NOTHING;
        }
        if (forBytes) {
          wanted = true;
          alertWatcher();
        }
        nanos = changed.awaitNanos(nanos);
      }
    } finally {
      wanted = false;
      readLately = true;
      eventful = closed || !signals.isEmpty();
      lock.unlock();
    }
  }

  /** Returns null if the device can be read, or else what it has to report. */
  private @Nullable Signal look(boolean forBytes) {
    // Looking for input may drop the event that announced a resize, so the size is asked after.
    boolean readable = forBytes && device.isReadable();
    if (device.takeResize()) {
      return Signal.RESIZE;
    }
    return readable ? null : Signal.NOTHING;
  }

  private boolean isQuiet() {
    lock.lock();
    try {
      return !closed && !woken && signals.isEmpty();
    } finally {
      lock.unlock();
    }
  }

  private void alertWatcher() {
    if (!started) {
      started = true;
      Threads.startDaemon("twinline-tty", this);
    }
    changed.signalAll();
  }

  /** The watcher's loop. */
  @Override
  public final void run() {
    for (Task task = nextTask(false); task != Task.END; ) {
      if (task == Task.REPORT_ABSENCE) {
        readerIsAway();
      }
      task = nextTask(task == Task.POLL && device.awaitInput(SLICE_MILLIS));
    }
  }

  private Task nextTask(boolean foundInput) {
    lock.lock();
    try {
      if (foundInput) {
        wanted = false;
        changed.signalAll();
      }
      while (!closed && !wanted) {
        if (expectingReads && !readLately) {
          expectingReads = false;
          return Task.REPORT_ABSENCE;
        }
        readLately = false;
        if (expectingReads) {
          changed.await(SLICE_MILLIS, TimeUnit.MILLISECONDS);
        } else {
          changed.await();
        }
      }
      return closed ? Task.END : Task.POLL;
    } catch (InterruptedException stopped) {
      started = false;
      changed.signalAll();
      return Task.END;
    } finally {
      lock.unlock();
    }
  }

  private enum Task {
    POLL,
    REPORT_ABSENCE,
    END
  }
}
