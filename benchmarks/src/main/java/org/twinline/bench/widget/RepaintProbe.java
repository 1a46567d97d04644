package org.twinline.bench.widget;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.twinline.bench.Heap;
import org.twinline.bench.Workload;
import org.twinline.bench.WrongResult;

/**
 * Feeds a widget a new screen as soon as it has painted the last, and gives the frames a second,
 * the processor's milliseconds for each, and the heap. Each screen carries its number as the title.
 */
public final class RepaintProbe {
  private static final int DISTINCT_FRAMES = 16;

  private RepaintProbe() {}

  static List<String> frames(int columns, int rows) {
    var random = new Random(0);
    return Stream.generate(() -> Workload.frame(random, columns, rows))
        .limit(DISTINCT_FRAMES)
        .toList();
  }

  /** Takes the toolkit, the columns and the rows. */
  public static void main(String[] arguments) {
    Probes.exitOnFailure();
    int columns = Integer.parseInt(arguments[1]);
    int rows = Integer.parseInt(arguments[2]);
    List<String> frames = frames(columns, rows);
    Window window = Window.open(arguments[0], columns, rows);
    var count = new FrameCount();
    var last = new CompletableFuture<Integer>();
    window.onPainted(
        title -> {
          int number = Integer.parseInt(title);
          if (count.painted()) {
            window.console.feed(numbered(frames, number + 1));
          } else {
            last.complete(number);
          }
        });
    window.execute(() -> window.console.feed(numbered(frames, 0)));

    String shown = frames.get(last.join() % DISTINCT_FRAMES);
    double processorMillis = count.processorMillis();
    WrongResult.check("the screen", Workload.rowsOfFrame(shown), window.rows());
    window.awaitPixels(0xff00ff);
    Probes.exitWith(count.perSecond(), processorMillis, Heap.retained());
  }

  private static String numbered(List<String> frames, int number) {
    return frames.get(number % DISTINCT_FRAMES) + "\033]2;" + number + "\007";
  }
}
