package org.twinline.repl.internal.run;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * One call of the user's code. Its lock keeps an interrupt from reaching the thread's later tasks.
 */
final class RunningCode {
  /** Code that ends sooner than this runs on a UI thread with no event in between. */
  private static final Duration UNDISTURBED = Duration.ofMillis(200);

  /** Unwinds code that the user stopped. */
  private static final class Stop extends Error {
    private static final long serialVersionUID = 1;

    Stop() {
      super("Stopped by Ctrl-C");
    }
  }

  private static final ThreadLocal<@Nullable RunningCode> CURRENT = new ThreadLocal<>();

  private final StandardStreams streams;
  private final AtomicInteger checkpointsDue;
  private final Future<?> result;
  private @Nullable Thread thread;
  private @Nullable UiEvents events;
  private long started;
  private boolean due;
  private boolean stopping;
  private boolean handlingEvents;

  RunningCode(Future<?> result, StandardStreams streams, AtomicInteger checkpointsDue) {
    this.streams = streams;
    this.checkpointsDue = checkpointsDue;
    this.result = result;
  }

  <T> void execute(@Nullable ClassLoader loader, Callable<T> code, CompletableFuture<T> outcome) {
    Thread self = Thread.currentThread();
    ClassLoader ownLoader = self.getContextClassLoader();
    // Another entry can start inside this one's event loop, once this one has been given up.
    RunningCode outer = CURRENT.get();
    Runnable restoreStreams = streams.redirectCurrentThread();
    T value = null;
    Throwable failure = null;
    try {
      self.setContextClassLoader(loader != null ? loader : ownLoader);
      CURRENT.set(this);
      begin(self);
      try {
        value = code.call();
      } finally {
        end();
      }
    } catch (Throwable thrown) {
      failure = thrown;
    } finally {
      end();
      CURRENT.set(outer);
      self.setContextClassLoader(ownLoader);
      restoreStreams.run();
    }
    if (isStopping()) {
      outcome.cancel(false);
    } else if (failure != null) {
      // Wrapped, so that a CancellationException from the code does not pass for a stop.
      outcome.completeExceptionally(new CompletionException(failure));
    } else {
      outcome.complete(value);
    }
  }

  private synchronized void begin(Thread self) {
    if (stopping) {
      throw new Stop();
    }
    thread = self;
    events = UiEvents.ofCurrentThread();
    started = System.nanoTime();
  }

  private synchronized void end() {
    thread = null;
    setDue(false);
    Thread.interrupted();
  }

  private synchronized boolean isStopping() {
    return stopping;
  }

  private void setDue(boolean now) {
    checkpointsDue.addAndGet(Boolean.compare(now, due));
    due = now;
  }

  synchronized void tick() {
    if (thread != null && events != null && System.nanoTime() - started > UNDISTURBED.toNanos()) {
      setDue(true);
    }
  }

  synchronized void stop() {
    stopping = true;
    if (thread == null) {
      result.cancel(false);
      return;
    }
    setDue(true);
    // An interrupt would end Swing's event thread.
    if (!handlingEvents) {
      thread.interrupt();
    }
  }

  synchronized boolean force() {
    stop();
    result.cancel(false);
    return thread == null || (!handlingEvents && stopByForce(thread));
  }

  /** Throws if this thread's code is to stop, and lets a UI thread handle its events. */
  static void checkpoint() {
    RunningCode code = CURRENT.get();
    if (code != null) {
      code.pause();
    }
  }

  private void pause() {
    UiEvents pending;
    synchronized (this) {
      if (handlingEvents || !due) {
        return;
      } else if (stopping) {
        throw new Stop();
      }
      pending = events;
      handlingEvents = true;
    }
    try {
      if (pending != null) {
        pending.handle();
      }
    } finally {
      synchronized (this) {
        handlingEvents = false;
        setDue(stopping);
      }
    }
  }

  /** Calls {@code Thread.stop}, which Java 20 made throw and later versions may lack. */
  private static boolean stopByForce(Thread thread) {
    try {
      Thread.class.getMethod("stop").invoke(thread);
      return true;
    } catch (ReflectiveOperationException unsupported) {
      return false;
    }
  }
}
