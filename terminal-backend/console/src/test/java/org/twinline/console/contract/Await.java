package org.twinline.console.contract;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Waits for what another thread brings about. */
public final class Await {
  private static final long PATIENCE =
      TimeUnit.SECONDS.toNanos(Long.getLong("twinline.patience", 30));

  /** Assertions that may need to be tried again. */
  public interface Check {
    void run() throws Exception;
  }

  private Await() {}

  /** Returns once the assertions hold, or fails as they do when the patience runs out. */
  public static void eventually(Check check) {
    for (long start = System.nanoTime(); ; LockSupport.parkNanos(3_000_000)) {
      try {
        check.run();
        return;
      } catch (AssertionError | Exception notYet) {
        if (System.nanoTime() - start > PATIENCE) {
          throw new AssertionError(notYet.getMessage(), notYet);
        }
      }
    }
  }
}
