package org.twinline.bench.emulator;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Random;
import org.twinline.bench.Heap;
import org.twinline.bench.Workload;
import org.twinline.bench.WrongResult;

/** Fills a scrollback in a JVM of its own, and prints the milliseconds and the megabytes. */
public final class HeapProbe {
  private HeapProbe() {}

  /** Takes the emulator's name, whether the lines are coloured, and how many there are. */
  public static void main(String[] arguments) throws IOException {
    boolean coloured = Boolean.parseBoolean(arguments[1]);
    int count = Integer.parseInt(arguments[2]);
    double before = Heap.retained();
    Screen screen = Screen.open(arguments[0], count);
    System.out.println(fill(screen, coloured, count));
    System.out.println(Heap.retained() - before);
    WrongResult.check("the scrollback", count - Workload.ROWS + 1, screen.scrollback());
  }

  private static double fill(Screen screen, boolean coloured, int count) throws IOException {
    var random = new Random(0);
    long nanos = 0;
    String line = "";
    for (int i = 0; i < count; i++) {
      line = coloured ? Workload.SGR.piece(random) : Workload.words(random, 79) + ".\r\n";
      byte[] bytes = line.getBytes(UTF_8);
      long start = System.nanoTime();
      screen.write(bytes, 0, bytes.length);
      nanos += System.nanoTime() - start;
    }
    WrongResult.check("the last line", Workload.plain(line), screen.rows().get(Workload.ROWS - 2));
    return nanos / 1e6;
  }
}
