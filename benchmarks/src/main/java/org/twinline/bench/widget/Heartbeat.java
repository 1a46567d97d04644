package org.twinline.bench.widget;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.locks.LockSupport;

/**
 * Keeps posting an empty task to a UI thread, and notes the longest time between two of them. No
 * task of that thread can have taken longer.
 */
final class Heartbeat {
  private static final long PAUSE_NANOS = 1_000_000;
  private static final int LEAD_MILLIS = 10;

  private final CompletableFuture<Double> longest;
  private volatile boolean stopped;

  Heartbeat(Executor uiThread) {
    longest =
        CompletableFuture.supplyAsync(() -> watch(uiThread), task -> new Thread(task).start());
  }

  private double watch(Executor uiThread) {
    long most = 0;
    for (long last = System.nanoTime(); !stopped; LockSupport.parkNanos(PAUSE_NANOS)) {
      long now = CompletableFuture.supplyAsync(System::nanoTime, uiThread).join();
      most = Math.max(most, now - last);
      last = now;
    }
    return most / 1e6;
  }

  /** Returns the longest stall from the start of some work until a while after its end. */
  static double during(Executor uiThread, Runnable work, int moreMillis) {
    var heartbeat = new Heartbeat(uiThread);
    Probes.pause(LEAD_MILLIS);
    work.run();
    Probes.pause(moreMillis);
    return heartbeat.stop();
  }

  /** Returns the longest stall, in milliseconds. */
  double stop() {
    stopped = true;
    return longest.join();
  }
}
