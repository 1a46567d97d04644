package org.twinline.bench.widget;

import static org.twinline.bench.Workload.COLUMNS;
import static org.twinline.bench.Workload.ROWS;

import java.awt.AWTException;
import java.awt.Rectangle;
import java.awt.Robot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.twinline.bench.Heap;
import org.twinline.bench.Sample;
import org.twinline.bench.WrongResult;
import org.twinline.console.CellPosition;

/**
 * Gives the UI stall of an ordinary frame, in which every row changes, the heap at the end, and the
 * longest stall of each of {@link #SAMPLES}, which all need a font that has not been used yet.
 */
public final class FontProbe {
  static final List<String> SAMPLES =
      List.of(
          "\033[1mbold \033[3mboth \033[22mitalic\033[m",
          "编译完成",
          "हिंदी",
          "مرحبا",
          "สวัสดี",
          "✅👍");

  private static final int FRAME_PAUSE_MILLIS = 60;
  static final int LOADING_MILLIS = 700;

  private FontProbe() {}

  /** Takes the toolkit, and on how many rows to show each sample. */
  public static void main(String[] arguments) throws AWTException {
    Probes.exitOnFailure();
    Window window = Window.open(arguments[0], COLUMNS, ROWS);
    var robot = new Robot();
    List<Double> ordinary = new ArrayList<>();
    for (String frame : RepaintProbe.frames(COLUMNS, ROWS)) {
      ordinary.add(Heartbeat.during(window, () -> window.console.feed(frame), FRAME_PAUSE_MILLIS));
    }
    List<Double> stalls = new ArrayList<>(List.of(Sample.median(ordinary, stall -> stall)));
    var corner = new CellPosition(window.console.emulator().screenLine(), 0);
    Rectangle cell = Probes.call(window, () -> window.boundsOf(corner)).orElseThrow();
    for (String sample : SAMPLES) {
      window.console.feed("\033[H\033[2J\033[?25l");
      Probes.await("a blank cell", () -> isBlank(robot, cell));
      String rows = (sample + "\r\n").repeat(Integer.parseInt(arguments[1]));
      stalls.add(Heartbeat.during(window, () -> window.console.feed(rows), LOADING_MILLIS));
      WrongResult.check("whether " + sample + " is missing", false, isBlank(robot, cell));
    }
    stalls.add(1, Heap.retained());
    Probes.exitWith(stalls.stream().mapToDouble(stall -> stall).toArray());
  }

  private static boolean isBlank(Robot robot, Rectangle area) {
    return Arrays.stream(LatencyProbe.pixels(robot, area)).distinct().count() == 1;
  }
}
