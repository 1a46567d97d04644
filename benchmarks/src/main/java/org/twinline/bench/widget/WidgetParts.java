package org.twinline.bench.widget;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.twinline.bench.Report;
import org.twinline.bench.Report.Peer;
import org.twinline.bench.Sample;
import org.twinline.bench.Target;
import org.twinline.bench.Workload;

/** How much the two widgets get through, beside their toolkits' text controls. */
public final class WidgetParts {
  private static final int LINES = 1_000_000;
  private static final int ROUNDS = 3;

  private WidgetParts() {}

  /** Measures lines printed one call at a time. */
  public static void print(Report report) throws IOException, InterruptedException {
    for (String toolkit : Window.TOOLKITS) {
      List<Peer> rates = new ArrayList<>();
      List<Peer> stalls = new ArrayList<>();
      for (String peer : TextControl.of(toolkit)) {
        double[] found = Probes.run(PeerPrintProbe.class, peer, Workload.ASCII);
        rates.add(new Peer(peer, found[0]));
        stalls.add(new Peer(peer, found[1]));
      }
      print(report, toolkit, rates.toArray(Peer[]::new), stalls.toArray(Peer[]::new));
    }
  }

  /** Lets the kinds of printing take turns, so that a slow moment of the machine falls on all. */
  private static void print(Report report, String toolkit, Peer[] rates, Peer[] stalls)
      throws IOException, InterruptedException {
    List<double[]> above = new ArrayList<>();
    List<double[]> streamed = new ArrayList<>();
    List<double[]> coloured = new ArrayList<>();
    List<double[]> wide = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      above.add(Probes.run(PrintProbe.class, toolkit, Workload.ASCII, true, LINES));
      streamed.add(Probes.run(PrintProbe.class, toolkit, Workload.ASCII, false, LINES));
      coloured.add(Probes.run(PrintProbe.class, toolkit, Workload.SGR, true, LINES));
      wide.add(Probes.run(PrintProbe.class, toolkit, Workload.WIDE, true, LINES));
    }
    double best = Stream.of(rates).mapToDouble(Peer::value).max().orElseThrow();
    String work = toolkit + ", plain lines/s above a prompt";
    report.figure(work, rate(above), Target.atLeast(20 * best).because("20× the peer"), rates);
    report.figure(
        "The same beside the console's own stream",
        rate(above),
        Target.atLeast(0.9 * rate(streamed)).because("90%"),
        new Peer("the stream", rate(streamed)));
    Target half = Target.atLeast(rate(above) / 2).because("plain ÷ 2");
    String control = toolkit.equals("Swing") ? TextControl.SWING : TextControl.RICH_TEXT;
    report.figure(
        toolkit + ", coloured lines/s above a prompt",
        rate(coloured),
        half,
        new Peer(
            control + " without colours",
            Probes.run(PeerPrintProbe.class, control, Workload.SGR)[0]));
    report.figure(
        toolkit + ", wide lines/s above a prompt",
        rate(wide),
        half,
        new Peer(control, Probes.run(PeerPrintProbe.class, control, Workload.WIDE)[0]));
    report.figure(
        toolkit + ", longest UI stall under plain lines, ms",
        Stream.concat(above.stream(), streamed.stream())
            .mapToDouble(run -> run[2])
            .max()
            .orElseThrow(),
        Target.atMost(50),
        stalls);
    printTenfold(report, toolkit, "plain", Workload.ASCII, above);
    printTenfold(report, toolkit, "coloured", Workload.SGR, coloured);
    printTenfold(report, toolkit, "wide", Workload.WIDE, wide);
  }

  private static void printTenfold(
      Report report, String toolkit, String kind, Workload workload, List<double[]> runs)
      throws IOException, InterruptedException {
    double[] once = Probes.medians(runs);
    double[] tenfold = Probes.run(PrintProbe.class, toolkit, workload, true, 10 * LINES);
    report.growth(
        toolkit + ", 10,000,000 " + kind + " lines",
        new Sample(once[0], once[1]),
        new Sample(tenfold[0], tenfold[1]));
  }

  private static double rate(List<double[]> runs) {
    return LINES * 1e3 / Probes.medians(runs)[0];
  }

  /** Measures frames in which every row changes. */
  public static void repaint(Report report) throws IOException, InterruptedException {
    var peer = new Peer(TextControl.RICH_TEXT, Probes.run(PeerRepaintProbe.class)[0]);
    for (String toolkit : Window.TOOLKITS) {
      double[] once = Probes.run(RepaintProbe.class, toolkit, Workload.COLUMNS, Workload.ROWS);
      double[] tenfold = Probes.run(RepaintProbe.class, toolkit, 380, 126);
      report.figure(toolkit + ", full repaints/s", once[0], Target.atLeast(60), peer);
      report.growth(
          toolkit + ", a repaint of 380x126",
          new Sample(once[1], once[2]),
          new Sample(tenfold[1], tenfold[2]));
    }
    // JavaFX pulses at about the target's own rate, which hides how much time is left over.
    List<String> unpaced = List.of("-Djavafx.animation.fullspeed=true");
    report.figure(
        "JavaFX, full repaints/s with the pulse unpaced",
        Probes.run(unpaced, RepaintProbe.class, "JavaFX", Workload.COLUMNS, Workload.ROWS)[0],
        Target.atLeast(60),
        new Peer(TextControl.RICH_TEXT, Probes.run(unpaced, PeerRepaintProbe.class)[0]));
  }
}
