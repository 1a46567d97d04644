package org.twinline.tty.internal.posix;

import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import org.twinline.tty.internal.driver.Threads;

/** Waits for a tty's input where {@code poll} is missing, or cannot be believed. */
final class InputWait {
  private static final int STEP_MILLIS = 5;

  private InputWait() {}

  /**
   * Polls, and checks a yes. On macOS, {@code poll} answers at once with {@code POLLNVAL} for
   * {@code /dev/tty}, and the native library does not tell that apart from input.
   */
  static boolean poll(IntPredicate poll, BooleanSupplier readable, int millis) {
    return poll.test(millis) && repeat(readable, millis);
  }

  /** Looks again and again, until there is input or the time has passed. */
  static boolean repeat(BooleanSupplier readable, int millis) {
    long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
    while (!readable.getAsBoolean()) {
      long left = TimeUnit.NANOSECONDS.toMillis(deadline - System.nanoTime());
      if (left <= 0) {
        return false;
      }
      Threads.pause(Math.min(left, STEP_MILLIS));
    }
    return true;
  }
}
