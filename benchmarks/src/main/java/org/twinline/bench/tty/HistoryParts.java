package org.twinline.bench.tty;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.twinline.bench.Programs;
import org.twinline.bench.Report;
import org.twinline.bench.Report.Peer;
import org.twinline.bench.Sample;
import org.twinline.bench.Target;
import org.twinline.bench.Workload;

/** Starts with a large history file, in JLine's format so that JLine can be the peer. */
public final class HistoryParts {
  private static final int ENTRIES = 1_000_000;
  private static final int ROUNDS = 3;
  private static final String NEWEST = "the newest entry";

  /** Milliseconds to the first prompt and to recalling an entry, and megabytes of heap. */
  private record Start(double prompt, double recall, double heap) {}

  private HistoryParts() {}

  /** Measures the first prompt, the first recalled entry, and the heap that is retained. */
  public static void load(Report report) throws IOException {
    Path file = Programs.scratch("history");
    List<String> ours = Editors.twinline(HistoryFileEcho.class, file);
    List<String> jline = Editors.jline(HistoryFileEcho.OnJline.class, file);

    Start small = start(ours, file, 1);
    Start tenth = start(ours, file, ENTRIES / 10);
    Start peer = start(jline, file, ENTRIES);
    Start large = start(ours, file, ENTRIES);
    report.figure(
        "First prompt with a file of 1,000,000 entries, ms",
        large.prompt(),
        Target.atMost(1.5 * small.prompt()).because("1.5× that with one entry"),
        new Peer("JLine", peer.prompt()));
    report.figure(
        "Heap retained with 1,000,000 entries, MB",
        large.heap(),
        Target.atMost(2 * Files.size(file) / 1e6).because("2× the file"),
        new Peer("JLine", peer.heap()));
    report.growth(
        "Recalling the newest of 1,000,000 entries, from the start",
        new Sample(tenth.recall(), tenth.heap()),
        new Sample(large.recall(), large.heap()));
  }

  private static Start start(List<String> command, Path file, int entries) throws IOException {
    List<Start> starts = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      fill(file, entries);
      try (var session = new Session(command, "")) {
        double prompt = session.awaitPrompt();
        session.send("\020\r");
        double recall = session.awaitLine(NEWEST);
        session.awaitScreen(screen -> Session.cursorRow(screen).endsWith(" MB"));
        String heap = Session.cursorRow(session.screen()).replace(HistoryFileEcho.HEAP, "");
        starts.add(new Start(prompt, recall, Double.parseDouble(heap.replace(" MB", ""))));
      }
    }
    return new Start(
        Sample.median(starts, Start::prompt),
        Sample.median(starts, Start::recall),
        Sample.median(starts, Start::heap));
  }

  private static void fill(Path file, int entries) throws IOException {
    var random = new Random(0);
    try (var out = Files.newBufferedWriter(file)) {
      for (int i = 1; i <= entries; i++) {
        String text = i == entries ? NEWEST : Workload.words(random, 32) + " " + i;
        out.write((1_700_000_000_000L + i) + ":" + text + "\n");
      }
    }
  }
}
