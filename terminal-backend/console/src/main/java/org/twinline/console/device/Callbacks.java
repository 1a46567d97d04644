package org.twinline.console.device;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs the application's code for a console. Whatever that code throws is reported, and the console
 * goes on.
 *
 * <p>Reports are made on a thread of their own. A callback may fail while its thread holds the
 * console's locks, and a report may be printed on that same console.
 */
public final class Callbacks {
  /** Further failures are dropped while this many wait to be reported. */
  private static final int MAX_WAITING = 64;

  private final Queue<Throwable> waiting = new ArrayDeque<>();
  private @Nullable Thread reporter;
  private volatile @Nullable Consumer<Throwable> handler;

  /** Sets who gets the reports. With null, the handler of uncaught exceptions does. */
  public void setHandler(@Nullable Consumer<Throwable> handler) {
    this.handler = handler;
  }

  /** Runs a callback on this thread, and reports what it throws. */
  public void run(Runnable callback) {
    try {
      callback.run();
    } catch (Throwable failure) {
      report(failure);
    }
  }

  /** Returns a callback's result. If it throws, reports that and returns the fallback. */
  public <T> T call(Supplier<T> callback, T fallback) {
    try {
      return callback.get();
    } catch (Throwable failure) {
      report(failure);
      return fallback;
    }
  }

  /** Has a failure reported, and returns at once. */
  public synchronized void report(Throwable failure) {
    // An output listener that fails on the text of a report would otherwise be reported for ever.
    boolean causedByReport = Thread.currentThread().equals(reporter);
    if (!causedByReport && waiting.size() < MAX_WAITING) {
      waiting.add(failure);
      if (reporter == null) {
        reporter = new Thread(this::reportAll, "twinline-callback-failure");
        reporter.setDaemon(true);
        reporter.start();
      }
    }
  }

  private void reportAll() {
    for (Throwable failure = next(); failure != null; failure = next()) {
      Consumer<Throwable> current = handler;
      try {
        if (current == null) {
          uncaught(failure);
        } else {
          current.accept(failure);
        }
      } catch (Throwable handlerFailure) {
        failure.printStackTrace();
        handlerFailure.printStackTrace();
      }
    }
  }

  private synchronized @Nullable Throwable next() {
    if (waiting.isEmpty()) {
      reporter = null;
    }
    return waiting.poll();
  }

  private static void uncaught(Throwable failure) {
    Thread thread = Thread.currentThread();
    thread.getUncaughtExceptionHandler().uncaughtException(thread, failure);
  }
}
