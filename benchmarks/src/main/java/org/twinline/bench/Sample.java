package org.twinline.bench;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** The time and the memory that some work took. */
public record Sample(double millis, double megabytes) {
  /** Returns the median time with the median memory. */
  public static Sample median(List<Sample> samples) {
    return new Sample(median(samples, Sample::millis), median(samples, Sample::megabytes));
  }

  /** Returns the median of one quantity. */
  public static <T> double median(List<T> items, ToDoubleFunction<T> quantity) {
    return items.stream().mapToDouble(quantity).sorted().toArray()[items.size() / 2];
  }
}
