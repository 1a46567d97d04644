package org.twinline.bench.widget;

import static org.twinline.bench.Workload.COLUMNS;
import static org.twinline.bench.Workload.ROWS;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.twinline.bench.Heap;
import org.twinline.bench.Workload;
import org.twinline.bench.WrongResult;
import org.twinline.readline.Readline;

/** Prints lines to a widget. Gives the milliseconds, the heap and the longest UI stall. */
public final class PrintProbe {
  private PrintProbe() {}

  /** Takes the toolkit, the workload, whether a line is being edited meanwhile, and a count. */
  public static void main(String[] arguments) {
    Probes.exitOnFailure();
    var workload = Workload.valueOf(arguments[1]);
    List<String> lines = workload.lines();
    boolean editing = Boolean.parseBoolean(arguments[2]);
    int count = Integer.parseInt(arguments[3]);
    String typed = workload == Workload.WIDE ? "半分の行" : "half a line";
    Window window = Window.open(arguments[0], COLUMNS, ROWS);
    Consumer<String> println =
        editing
            ? printer(window.startEditing(typed), workload)
            : window.console.streams().out()::println;
    window.awaitPixels(0x0000ff);

    long start = System.nanoTime();
    var heartbeat = new Heartbeat(window);
    for (int i = 0; i < count; i++) {
      println.accept(lines.get(i % lines.size()));
    }
    double stall = heartbeat.stop();
    List<String> rows = window.rows();
    window.awaitPixels(0xff00ff);
    long end = System.nanoTime();

    List<String> expected = new ArrayList<>();
    for (int i = count - ROWS + 1; i < count; i++) {
      expected.add(Workload.plain(lines.get(i % lines.size())));
    }
    expected.add(editing ? "> " + typed : "");
    WrongResult.check("the screen", expected, rows);
    WrongResult.check("the top line", count - ROWS + 1, window.console.emulator().screenLine());
    Probes.exitWith((end - start) / 1e6, Heap.retained(), stall);
  }

  private static Consumer<String> printer(Readline readline, Workload workload) {
    return workload == Workload.SGR
        ? line -> readline.printAnsi(line.concat("\n"))
        : readline::println;
  }
}
