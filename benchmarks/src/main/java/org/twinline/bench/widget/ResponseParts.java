package org.twinline.bench.widget;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.twinline.bench.Report;
import org.twinline.bench.Report.Peer;
import org.twinline.bench.Sample;
import org.twinline.bench.Target;
import org.twinline.bench.Workload;

/** How long the two widgets keep their user waiting. */
public final class ResponseParts {
  private static final int ROUNDS = 3;

  private ResponseParts() {}

  /** Measures the UI thread's stalls with a long scrollback, beside those with a short one. */
  public static void stall(Report report) throws IOException, InterruptedException {
    int actions = StallProbe.ACTIONS.size();
    for (String toolkit : Window.TOOLKITS) {
      List<double[]> shortRuns = new ArrayList<>();
      List<double[]> longRuns = new ArrayList<>();
      for (int round = 0; round < ROUNDS; round++) {
        shortRuns.add(Probes.run(StallProbe.class, toolkit, 10_000));
        longRuns.add(Probes.run(StallProbe.class, toolkit, 1_000_000));
      }
      double[] few = Probes.medians(shortRuns);
      double[] many = Probes.medians(longRuns);
      for (int i = 0; i < actions; i++) {
        report.figure(
            toolkit + ", stall on " + StallProbe.ACTIONS.get(i) + " with 1,000,000 lines, ms",
            many[i],
            Target.atMost(1.5 * few[i]).because("1.5×"),
            new Peer("with 10,000 lines", few[i]));
      }
      double[] tenth = Probes.run(StallProbe.class, toolkit, 100_000);
      report.growth(
          toolkit + ", longest of those stalls with 1,000,000 lines",
          new Sample(largest(tenth, 0, actions), tenth[actions]),
          new Sample(largest(many, 0, actions), many[actions]));
    }
  }

  /** Measures the stall when text first needs another font. */
  public static void font(Report report) throws IOException, InterruptedException {
    for (String toolkit : Window.TOOLKITS) {
      double[] stalls = Probes.medians(ROUNDS, FontProbe.class, toolkit);
      report.figure(
          toolkit + ", stall when a font is first needed, ms",
          largest(stalls, 1, stalls.length),
          Target.atMost(2 * stalls[0]).because("2×"),
          new Peer("an ordinary frame", stalls[0]));
    }
  }

  /** Measures the time from a key to its pixels, beside an idle Swing text area. */
  public static void latency(Report report) throws IOException, InterruptedException {
    var peer =
        new Peer(
            "an idle " + TextControl.SWING, Probes.run(LatencyProbe.class, TextControl.SWING)[1]);
    for (String toolkit : Window.TOOLKITS) {
      report.figure(
          toolkit + ", key to pixel when idle, 99th percentile, ms",
          Probes.run(LatencyProbe.class, toolkit, false)[1],
          Target.atMost(peer.value() + Workload.FRAME_MILLIS).because("a frame more"),
          peer);
      report.figure(
          toolkit + ", the same under a flood, ms",
          Probes.run(LatencyProbe.class, toolkit, true)[1],
          Target.atMost(peer.value() + 2 * Workload.FRAME_MILLIS).because("two frames more"),
          peer);
    }
  }

  private static double largest(double[] figures, int from, int to) {
    return Arrays.stream(figures, from, to).max().orElseThrow();
  }
}
