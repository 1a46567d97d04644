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
  private static final int KEPT_LINES = 10_000;

  private ResponseParts() {}

  /** Measures the UI thread's stalls with a long scrollback, beside a short one and a text area. */
  public static void stall(Report report) throws IOException, InterruptedException {
    int actions = StallProbe.ACTIONS.size();
    // A text area takes most of a minute to lay 1,000,000 lines out.
    double[] peer = Probes.medians(ROUNDS, PeerStallProbe.class, 100_000);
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
            new Peer("with 10,000 lines", few[i]),
            new Peer(TextControl.SWING + " with 100,000", peer[i]));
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
      double[] found = Probes.medians(ROUNDS, FontProbe.class, toolkit, 1);
      String control = TextControl.of(toolkit).get(0);
      double[] peer = Probes.medians(ROUNDS, PeerFontProbe.class, control);
      double stall = largest(found, 2, found.length);
      report.figure(
          toolkit + ", stall when a font is first needed, ms",
          stall,
          Target.atMost(2 * found[0]).because("2×"),
          new Peer("an ordinary frame", found[0]),
          new Peer(control, largest(peer, 0, peer.length)));
      double[] tenfold = Probes.run(FontProbe.class, toolkit, 10);
      report.growth(
          toolkit + ", a new font for ten rows of text",
          new Sample(stall, found[1]),
          new Sample(largest(tenfold, 2, tenfold.length), tenfold[1]));
    }
  }

  /** Measures the time from a key to its pixels, beside an idle Swing text area. */
  public static void latency(Report report) throws IOException, InterruptedException {
    Peer swing = idleControl(TextControl.SWING);
    for (String toolkit : Window.TOOLKITS) {
      Peer[] peers =
          toolkit.equals("Swing")
              ? new Peer[] {swing}
              : new Peer[] {swing, idleControl(TextControl.FX)};
      report.figure(
          toolkit + ", key to pixel when idle, 99th percentile, ms",
          Probes.run(LatencyProbe.class, toolkit, false, KEPT_LINES)[0],
          Target.atMost(swing.value() + Workload.FRAME_MILLIS).because("a frame more"),
          peers);
      double[] flooded = Probes.run(LatencyProbe.class, toolkit, true, KEPT_LINES);
      report.figure(
          toolkit + ", the same under a flood, ms",
          flooded[0],
          Target.atMost(swing.value() + 2 * Workload.FRAME_MILLIS).because("two frames more"),
          peers);
      double[] tenfold = Probes.run(LatencyProbe.class, toolkit, true, 10 * KEPT_LINES);
      report.growth(
          toolkit + ", key to pixel under a flood, keeping 100,000 lines",
          new Sample(flooded[0], flooded[1]),
          new Sample(tenfold[0], tenfold[1]));
    }
  }

  private static Peer idleControl(String name) throws IOException, InterruptedException {
    return new Peer("an idle " + name, Probes.run(LatencyProbe.class, name)[0]);
  }

  private static double largest(double[] figures, int from, int to) {
    return Arrays.stream(figures, from, to).max().orElseThrow();
  }
}
