package org.twinline.bench.widget;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.twinline.bench.Programs;
import org.twinline.bench.Report;
import org.twinline.bench.Report.Peer;
import org.twinline.bench.Sample;
import org.twinline.bench.Target;
import org.twinline.bench.Workload;

/** The two widgets beside JavaFX's text controls, each in a JVM and on an X server of its own. */
public final class WidgetParts {
  private static final int LINES = 1_000_000;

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
      double[] above = probe(PrintProbe.class, toolkit, true, LINES);
      double[] streamed = probe(PrintProbe.class, toolkit, false, LINES);
      Target rate = Target.atLeast(500_000);
      Peer[] peers = rates.toArray(Peer[]::new);
      report.figure(toolkit + ", lines/s above a prompt", LINES * 1e3 / above[0], rate, peers);
      report.figure(toolkit + ", lines/s to the stream", LINES * 1e3 / streamed[0], rate, peers);
      report.figure(
          toolkit + ", longest UI stall meanwhile, ms",
          Math.max(above[2], streamed[2]),
          Target.atMost(50),
          stalls.toArray(Peer[]::new));
      double[] tenfold = probe(PrintProbe.class, toolkit, true, 10 * LINES);
      report.figure(
          toolkit + ", lines/s above a prompt, warm", 9e3 * LINES / tenfold[3], rate, peers);
      report.figure(toolkit + ", longest UI stall, warm, ms", tenfold[4], Target.atMost(50));
      report.growth(
          toolkit + ", 10,000,000 lines",
          new Sample(above[0], above[1]),
          new Sample(tenfold[0], tenfold[1]));
    }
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
  }

  private static double[] probe(Class<?> main, Object... arguments)
      throws IOException, InterruptedException {
    List<String> flags =
        List.of(
            "-Dprism.order=sw",
            "--module-path=" + Programs.jars("javafx-.*"),
            "--add-modules=javafx.controls",
            "-cp",
            Programs.jars("(?!javafx).*"));
    List<String> command =
        new ArrayList<>(List.of("xvfb-run", "-a", "-s", "-screen 0 3600x2400x24"));
    command.addAll(Programs.java(flags, main, arguments));
    return Programs.numbers(command);
  }
}
