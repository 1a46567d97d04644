package org.twinline.bench.widget;

import static org.twinline.bench.Workload.COLUMNS;
import static org.twinline.bench.Workload.ROWS;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import org.twinline.bench.Heap;
import org.twinline.bench.Programs;
import org.twinline.bench.Workload;
import org.twinline.bench.WrongResult;
import org.twinline.console.CellPosition;
import org.twinline.console.ConsoleAction;
import org.twinline.console.Transcript;
import org.twinline.emulator.Emulator;
import org.twinline.emulator.Line;

/** Gives the longest UI stall of each of {@link #ACTIONS} on a full scrollback, and the heap. */
public final class StallProbe {
  static final List<String> ACTIONS = List.of("resize", "select all", "copy", "find", "save");

  static final String SOUGHT = "oldest";

  /** It wraps once the window is narrow, and no other line has its first word. */
  private static final String OLDEST = SOUGHT + " " + "x".repeat(100);

  static final int NARROWER_PIXELS = 400;
  private static final int AFTERMATH_MILLIS = 200;

  private final Window window;
  private final Emulator emulator;

  private StallProbe(Window window) {
    this.window = window;
    emulator = window.console.emulator();
  }

  /** Takes the toolkit and the number of lines. */
  public static void main(String[] arguments) throws IOException {
    Probes.exitOnFailure();
    var probe = new StallProbe(Window.open(arguments[0], COLUMNS, ROWS));
    long length = probe.fill(Integer.parseInt(arguments[1]));
    Path file = Programs.scratch("transcript.txt");
    double heap = Heap.retained();
    double resize = probe.stallOf(probe::resize);
    double select = probe.stallOf(probe::selectAll);
    double copy = probe.stallOf(probe::copy);
    WrongResult.check(
        "the copied length",
        length - 1,
        Probes.call(probe.window, probe.window::clipboard).length());
    double find = probe.stallOf(probe::find);
    double save = probe.stallOf(() -> probe.save(file));
    WrongResult.check("the saved length", length, Files.size(file));
    Files.delete(file);
    Probes.exitWith(resize, select, copy, find, save, heap);
  }

  /** Prints lines, and returns how many characters they have. */
  private long fill(int count) {
    emulator.setScrollback(count);
    long length = 0;
    for (String line : lines(count)) {
      window.console.feed(line + "\r\n");
      length += line.length() + 1;
    }
    Probes.pause(AFTERMATH_MILLIS);
    return length;
  }

  private double stallOf(Runnable action) {
    return stallOf(window, action);
  }

  static double stallOf(Executor uiThread, Runnable action) {
    return Heartbeat.during(uiThread, action, AFTERMATH_MILLIS);
  }

  static List<String> lines(int count) {
    List<String> some = Workload.ASCII.lines();
    return IntStream.range(0, count)
        .mapToObj(i -> i == 0 ? OLDEST : some.get(i % some.size()))
        .toList();
  }

  private void resize() {
    window.execute(() -> window.widen(-NARROWER_PIXELS));
    Probes.await(
        "the oldest line to wrap",
        () -> emulator.line(emulator.firstLine()).filter(Line::wrapped).isPresent());
  }

  private void selectAll() {
    window.execute(() -> window.perform(ConsoleAction.SELECT_ALL));
    Probes.await("the selected text", () -> window.selectedText.startsWith(OLDEST));
  }

  private void copy() {
    window.execute(() -> window.perform(ConsoleAction.COPY));
  }

  private void find() {
    window.execute(() -> window.find(SOUGHT));
    var match = new CellPosition(emulator.firstLine(), 0);
    Probes.await("the match", () -> Probes.call(window, () -> window.boundsOf(match).isPresent()));
  }

  /** Does what the menu's item does once its dialog has a file. */
  private void save(Path file) {
    try {
      Transcript.of(window.console).save(file);
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }
}
