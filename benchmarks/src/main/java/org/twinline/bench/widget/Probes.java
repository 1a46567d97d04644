package org.twinline.bench.widget;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.twinline.bench.Programs;
import org.twinline.bench.Sample;
import org.twinline.bench.WrongResult;

/** A probe measures one thing in a JVM and on an X server of its own, and prints its figures. */
final class Probes {
  private static final int PATIENCE_SECONDS = 60;
  private static final int POLL_MILLIS = 2;

  private Probes() {}

  static double[] run(Class<?> main, Object... arguments) throws IOException, InterruptedException {
    return run(List.of(), main, arguments);
  }

  static double[] run(List<String> moreFlags, Class<?> main, Object... arguments)
      throws IOException, InterruptedException {
    List<String> flags = new ArrayList<>(moreFlags);
    flags.addAll(
        List.of(
            "-Dprism.order=sw",
            // AWT's robot would otherwise load a GTK of its own beside JavaFX's.
            "-Dawt.robot.gtk=false",
            "--module-path=" + Programs.jars("javafx-.*"),
            "--add-modules=javafx.controls",
            "-cp",
            Programs.jars("(?!javafx).*")));
    List<String> command =
        new ArrayList<>(List.of("xvfb-run", "-a", "-s", "-screen 0 3600x2400x24"));
    command.addAll(Programs.java(flags, main, arguments));
    return Programs.numbers(command);
  }

  /** Runs a probe several times, and returns the median of each figure. */
  static double[] medians(int rounds, Class<?> main, Object... arguments)
      throws IOException, InterruptedException {
    List<double[]> runs = new ArrayList<>();
    for (int round = 0; round < rounds; round++) {
      runs.add(run(main, arguments));
    }
    return medians(runs);
  }

  static double[] medians(List<double[]> runs) {
    double[] medians = new double[runs.get(0).length];
    Arrays.setAll(medians, figure -> Sample.median(runs, run -> run[figure]));
    return medians;
  }

  /** Ends a probe's JVM if any thread fails. A toolkit's threads would keep it alive. */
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

  static <T> T call(Executor uiThread, Supplier<T> work) {
    return CompletableFuture.supplyAsync(work, uiThread).join();
  }

  static void await(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() > deadline) {
        throw new WrongResult("waited in vain for " + what);
      }
      pause(POLL_MILLIS);
    }
  }

  static void pause(long millis) {
    long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
    while (System.nanoTime() < end) {
      LockSupport.parkNanos(end - System.nanoTime());
    }
  }

  static void startDaemon(Runnable task) {
    var thread = new Thread(task);
    thread.setDaemon(true);
    thread.start();
  }
}
