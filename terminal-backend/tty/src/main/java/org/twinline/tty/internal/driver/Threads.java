package org.twinline.tty.internal.driver;

import java.util.concurrent.TimeUnit;

/** Threads that do not keep the JVM alive, and short waits that keep an interruption for later. */
public final class Threads {
  private Threads() {}

  /** Starts a daemon thread. */
  public static Thread startDaemon(String name, Runnable task) {
    var thread = new Thread(task, name);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  /** Sleeps, even on a thread that has been interrupted. */
  public static void pause(long millis) {
    within(millis, TimeUnit.NANOSECONDS::sleep);
  }

  /** Waits for a thread to end or the time to pass, even on a thread that has been interrupted. */
  public static void join(Thread thread, long millis) {
    within(millis, nanos -> TimeUnit.NANOSECONDS.timedJoin(thread, nanos));
  }

  /** Runs a timed wait, and after an interruption runs it again for the time that is left. */
  static void within(long millis, TimedWait wait) {
    long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
    boolean interrupted = false;
    while (true) {
      try {
        wait.run(deadline - System.nanoTime());
        break;
      } catch (InterruptedException later) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** A wait with a limit. */
  interface TimedWait {
    void run(long nanos) throws InterruptedException;
  }
}
