package org.twinline.bench.widget;

import java.time.Duration;

/** Counts frames for three seconds, after two to warm up. */
final class FrameCount {
  private static final long WARM_UP_NANOS = 2_000_000_000L;
  private static final long MEASURED_NANOS = 3_000_000_000L;

  private final long created = System.nanoTime();
  private int frames = -1;
  private long start;
  private long end;
  private Duration processorAtStart = Duration.ZERO;

  /** Notes that a frame was painted, and returns whether more are wanted. */
  boolean painted() {
    end = System.nanoTime();
    if (end - created < WARM_UP_NANOS) {
      return true;
    }
    if (++frames == 0) {
      start = end;
      processorAtStart = processorTime();
    }
    return end - start < MEASURED_NANOS;
  }

  double perSecond() {
    return frames * 1e9 / (end - start);
  }

  /** Returns a frame's cost in all threads, which the pace of the screen does not hide. */
  double processorMillis() {
    return processorTime().minus(processorAtStart).toNanos() / 1e6 / frames;
  }

  private static Duration processorTime() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow();
  }
}
