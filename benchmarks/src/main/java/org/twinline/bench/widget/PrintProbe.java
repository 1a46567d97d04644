package org.twinline.bench.widget;

import static org.twinline.bench.Workload.COLUMNS;
import static org.twinline.bench.Workload.ROWS;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.twinline.bench.Heap;
import org.twinline.bench.Workload;
import org.twinline.bench.WrongResult;
import org.twinline.readline.ReadRequest;
import org.twinline.readline.Readline;

/** Prints lines to a widget. Gives the milliseconds, the heap and the longest UI stall. */
public final class PrintProbe {
  private static final List<String> LINES = logLines();

  private PrintProbe() {}

  private static List<String> logLines() {
    var random = new Random(0);
    return Stream.generate(() -> Workload.plain(Workload.ASCII.piece(random))).limit(997).toList();
  }

  static String line(int number) {
    return LINES.get(number % LINES.size());
  }

  /** Takes the toolkit, whether a line is being edited meanwhile, and the number of lines. */
  public static void main(String[] arguments) {
    Probes.exitOnFailure();
    boolean editing = Boolean.parseBoolean(arguments[1]);
    int count = Integer.parseInt(arguments[2]);
    Window window = Window.open(arguments[0], COLUMNS, ROWS);
    Consumer<String> println =
        editing ? startEditing(window)::println : window.console.streams().out()::println;
    window.awaitPixels(0x0000ff);

    long start = System.nanoTime();
    var heartbeat = new Heartbeat(window);
    for (int i = 0; i < count; i++) {
      println.accept(line(i));
    }
    double stall = heartbeat.stop();
    List<String> rows = window.rows();
    window.awaitPixels(0xff00ff);
    long end = System.nanoTime();

    List<String> expected = new ArrayList<>();
    for (int i = count - ROWS + 1; i < count; i++) {
      expected.add(line(i));
    }
    expected.add(editing ? "> half a line" : "");
    WrongResult.check("the screen", expected, rows);
    WrongResult.check("the top line", count - ROWS + 1, window.console.emulator().screenLine());
    Probes.exitWith((end - start) / 1e6, Heap.retained(), stall);
  }

  private static Readline startEditing(Window window) {
    var readline = Readline.builder(window.console.terminal()).withoutInputrc().open();
    var prompted = new CompletableFuture<Boolean>();
    ReadRequest request =
        ReadRequest.prompt("> ")
            .initialText("half a line")
            .onPreInput(editor -> prompted.complete(true));
    CompletableFuture.anyOf(prompted, readline.onLine(request, line -> {})).join();
    return readline;
  }
}
