package org.twinline.bench.widget;

/** Ends a probe's JVM, which a toolkit's threads would keep alive. */
final class Probes {
  private Probes() {}

  static void exitOnFailure() {
    Thread.setDefaultUncaughtExceptionHandler(
        (thread, failure) -> {
          System.err.println(failure);
          Runtime.getRuntime().halt(1);
        });
  }

  static void exitWith(double... results) {
    for (double result : results) {
      System.out.println(result);
    }
    Runtime.getRuntime().halt(0);
  }
}
