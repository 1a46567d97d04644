package org.twinline.bench.emulator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.twinline.bench.Programs;
import org.twinline.bench.Report;
import org.twinline.bench.Report.Peer;
import org.twinline.bench.Sample;
import org.twinline.bench.Target;
import org.twinline.bench.Workload;
import org.twinline.bench.WrongResult;

/** The emulator beside xterm.js and JLine's. */
public final class EmulatorParts {
  private static final int LINES = 100_000;

  private EmulatorParts() {}

  /** Measures each workload. */
  public static void speed(Report report) throws IOException, InterruptedException {
    Path modules = installXtermJs();
    for (Workload workload : Workload.values()) {
      byte[] bytes = workload.bytes();
      double kilobytes = bytes.length / 1e3;
      double xterm = xtermJs(modules, bytes, workload.finalScreen(bytes));
      Sample ours = jmh(Screen.OURS, workload, 1);
      String work = "Emulator, `" + workload.name().toLowerCase(Locale.ROOT) + "`";
      report.figure(
          work + ", MB/s",
          kilobytes / ours.millis(),
          Target.atLeast(3 * xterm).because("3× xterm.js"),
          new Peer("xterm.js", xterm),
          new Peer(Screen.JLINE, kilobytes / jmh(Screen.JLINE, workload, 1).millis()));
      report.growth(work + ", 80 MB", ours, jmh(Screen.OURS, workload, 10));
    }
  }

  /** Measures the heap that a long scrollback keeps. */
  public static void heap(Report report) throws IOException, InterruptedException {
    for (boolean coloured : new boolean[] {false, true}) {
      String lines = coloured ? "`sgr` lines" : "lines of 80 characters";
      Sample ours = heap(Screen.OURS, coloured, LINES);
      report.figure(
          "Heap for 100,000 " + lines + ", MB",
          ours.megabytes(),
          Target.atMost(coloured ? 40 : 15),
          new Peer(Screen.JLINE, heap(Screen.JLINE, coloured, LINES).megabytes()));
      report.growth("Keeping 1,000,000 " + lines, ours, heap(Screen.OURS, coloured, 10 * LINES));
    }
  }

  private static Sample heap(String emulator, boolean coloured, int lines)
      throws IOException, InterruptedException {
    List<String> flags = List.of("-Xmx2g", "-XX:+UseSerialGC", "-cp", Programs.jars(".*"));
    double[] found =
        Programs.numbers(Programs.java(flags, HeapProbe.class, emulator, coloured, lines));
    return new Sample(found[0], found[1]);
  }

  private static Sample jmh(String emulator, Workload workload, int times) throws IOException {
    Path log = Programs.scratch("jmh.log");
    var options =
        new OptionsBuilder()
            .include(WriteBenchmark.class.getName())
            .param("emulator", emulator)
            .param("workload", workload.name())
            .param("times", Integer.toString(times))
            .addProfiler(GCProfiler.class)
            .shouldFailOnError(true)
            .output(log.toString());
    try {
      RunResult result = new Runner(options.build()).runSingle();
      Result<?> allocated = result.getSecondaryResults().get("gc.alloc.rate.norm");
      return new Sample(
          result.getPrimaryResult().getStatistics().getPercentile(50),
          Objects.requireNonNull(allocated).getScore() / 1e6);
    } catch (RunnerException problem) {
      throw new IOException("JMH gave no result for " + emulator + "; see " + log, problem);
    }
  }

  private static Path installXtermJs() throws IOException, InterruptedException {
    Path folder = Programs.scratch("xtermjs");
    Programs.run(
        new ProcessBuilder(
            "npm",
            "install",
            "--prefix=" + folder,
            "--prefer-offline",
            "--ignore-scripts",
            "--no-audit",
            "@xterm/headless@6.0.0",
            "@xterm/addon-unicode11@0.9.0"));
    return folder.resolve("node_modules");
  }

  private static double xtermJs(Path modules, byte[] bytes, List<String> screen)
      throws IOException, InterruptedException {
    Path file = Files.write(Programs.scratch("workload"), bytes);
    var node =
        new ProcessBuilder(
            "node", Programs.PEERS.resolve("xtermjs.cjs").toString(), file.toString());
    node.environment().put("NODE_PATH", modules.toString());
    List<String> lines = Programs.run(node);
    WrongResult.check("xterm.js's screen", screen, lines.subList(1, lines.size()));
    return Double.parseDouble(lines.get(0));
  }
}
