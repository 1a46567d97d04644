package org.twinline.bench.widget;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.twinline.bench.Programs;
import org.twinline.bench.Report;
import org.twinline.bench.Report.Peer;
import org.twinline.bench.Sample;
import org.twinline.bench.Target;
import org.twinline.bench.Workload;

/** The two widgets beside JavaFX's text controls, each in a JVM and on an X server of its own. */
public final class WidgetParts {
  private static final int LINES = 1_000_000;
  private static final int ROUNDS = 3;

  private WidgetParts() {}

  /** Measures lines printed one call at a time. */
  public static void print(Report report) throws IOException, InterruptedException {
    List<Peer> rates = new ArrayList<>();
    List<Peer> stalls = new ArrayList<>();
    for (String peer : List.of(PeerProbe.TEXT_AREA, PeerProbe.RICH_TEXT)) {
      double[] found = probe(PeerProbe.class, peer);
      rates.add(new Peer(peer, found[0]));
      stalls.add(new Peer(peer, found[1]));
    }
    for (String toolkit : Window.TOOLKITS) {
      List<double[]> above = printing(toolkit, true);
      List<double[]> streamed = printing(toolkit, false);
      Target rate = Target.atLeast(500_000);
      Peer[] peers = rates.toArray(Peer[]::new);
      report.figure(
          toolkit + ", lines/s above a prompt", LINES * 1e3 / median(above, 0), rate, peers);
      report.figure(
          toolkit + ", lines/s to the stream", LINES * 1e3 / median(streamed, 0), rate, peers);
      report.figure(
          toolkit + ", longest UI stall meanwhile, ms",
          Stream.concat(above.stream(), streamed.stream())
              .mapToDouble(run -> run[2])
              .max()
              .orElseThrow(),
          Target.atMost(50),
          stalls.toArray(Peer[]::new));
      double[] tenfold = probe(PrintProbe.class, toolkit, true, 10 * LINES);
      report.growth(
          toolkit + ", 10,000,000 lines",
          new Sample(median(above, 0), median(above, 1)),
          new Sample(tenfold[0], tenfold[1]));
    }
  }

  private static List<double[]> printing(String toolkit, boolean editing)
      throws IOException, InterruptedException {
    List<double[]> runs = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      runs.add(probe(PrintProbe.class, toolkit, editing, LINES));
    }
    return runs;
  }

  private static double median(List<double[]> runs, int figure) {
    return Sample.median(runs, run -> run[figure]);
  }

  /** Measures frames in which every row changes. */
  public static void repaint(Report report) throws IOException, InterruptedException {
    var peer = new Peer(PeerProbe.RICH_TEXT, probe(PeerProbe.class, PeerProbe.REPAINT)[0]);
    for (String toolkit : Window.TOOLKITS) {
      double[] once = probe(RepaintProbe.class, toolkit, Workload.COLUMNS, Workload.ROWS);
      double[] tenfold = probe(RepaintProbe.class, toolkit, 380, 126);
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
        probe(unpaced, RepaintProbe.class, "JavaFX", Workload.COLUMNS, Workload.ROWS)[0],
        Target.atLeast(60),
        new Peer(PeerProbe.RICH_TEXT, probe(unpaced, PeerProbe.class, PeerProbe.REPAINT)[0]));
  }

  private static double[] probe(Class<?> main, Object... arguments)
      throws IOException, InterruptedException {
    return probe(List.of(), main, arguments);
  }

  private static double[] probe(List<String> moreFlags, Class<?> main, Object... arguments)
      throws IOException, InterruptedException {
    List<String> flags = new ArrayList<>(moreFlags);
    flags.addAll(
        List.of(
            "-Dprism.order=sw",
            "--module-path=" + Programs.jars("javafx-.*"),
            "--add-modules=javafx.controls",
            "-cp",
            Programs.jars("(?!javafx).*")));
    List<String> command =
        new ArrayList<>(List.of("xvfb-run", "-a", "-s", "-screen 0 3600x2400x24"));
    command.addAll(Programs.java(flags, main, arguments));
    return Programs.numbers(command);
  }
}
