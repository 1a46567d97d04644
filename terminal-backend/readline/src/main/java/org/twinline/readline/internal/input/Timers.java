package org.twinline.readline.internal.input;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** Things to do later, by a clock that is passed in. Nothing happens until {@link #runDue}. */
public final class Timers {
  /** Far enough to mean never, and near enough that sums of nanoseconds do not overflow. */
  private static final Duration LONGEST = Duration.ofDays(36_500);

  private final LongSupplier nanos;
  private final List<Timer> running = new ArrayList<>();

  /** One pending action. */
  public static final class Timer {
    private final long deadline;
    private final Runnable action;

    private Timer(long deadline, Runnable action) {
      this.deadline = deadline;
      this.action = action;
    }
  }

  public Timers(LongSupplier nanos) {
    this.nanos = nanos;
  }

  public Timer after(Duration delay, Runnable action) {
    Duration bounded = delay.compareTo(LONGEST) > 0 ? LONGEST : delay;
    var timer = new Timer(nanos.getAsLong() + bounded.toNanos(), action);
    running.add(timer);
    return timer;
  }

  public void cancel(@Nullable Timer timer) {
    if (timer != null) {
      running.remove(timer);
    }
  }

  public boolean isDue(@Nullable Timer timer) {
    return timer != null && timer.deadline - nanos.getAsLong() <= 0;
  }

  /** Returns the time until the next action is due. */
  public Optional<Duration> untilNext() {
    Timer next = earliest();
    return next == null
        ? Optional.empty()
        : Optional.of(Duration.ofNanos(Math.max(0, next.deadline - nanos.getAsLong())));
  }

  /** Runs the earliest action if its time has come, and returns whether it had. */
  public boolean runDue() {
    Timer next = earliest();
    if (next == null || !isDue(next)) {
      return false;
    }
    running.remove(next);
    next.action.run();
    return true;
  }

  private @Nullable Timer earliest() {
    Timer earliest = null;
    for (Timer timer : running) {
      if (earliest == null || timer.deadline - earliest.deadline < 0) {
        earliest = timer;
      }
    }
    return earliest;
  }
}
