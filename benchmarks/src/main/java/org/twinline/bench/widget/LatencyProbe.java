package org.twinline.bench.widget;

import static org.twinline.bench.Workload.COLUMNS;
import static org.twinline.bench.Workload.ROWS;

import java.awt.AWTException;
import java.awt.EventQueue;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import org.twinline.bench.Heap;
import org.twinline.bench.Workload;
import org.twinline.bench.WrongResult;
import org.twinline.console.CellPosition;
import org.twinline.readline.Readline;

/**
 * Types a letter and erases it through the X server, and watches the server's pixels. Gives the
 * 99th percentile of the milliseconds from a key's press until they show its effect, and the heap.
 */
public final class LatencyProbe {
  private static final int WARM_UP_KEYS = 40;
  private static final int KEYS = 400;
  private static final int SETTLE_MILLIS = 500;
  private static final long POLL_NANOS = 300_000;
  private static final long PATIENCE_NANOS = 5_000_000_000L;

  private final Robot robot = new Robot();
  private final Rectangle cell;
  private final int[] blank;
  private final int[] typed;
  private volatile boolean measuring = true;

  /** Gives the window the focus, and learns how a cell looks with and without the letter. */
  private LatencyProbe(Rectangle cell) throws AWTException {
    this.cell = cell;
    robot.mouseMove(600, 300);
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    Probes.pause(SETTLE_MILLIS);
    strike(KeyEvent.VK_W);
    Probes.pause(SETTLE_MILLIS);
    typed = pixels(robot, cell);
    strike(KeyEvent.VK_BACK_SPACE);
    Probes.pause(SETTLE_MILLIS);
    blank = pixels(robot, cell);
    WrongResult.check("whether the letter is missing", false, Arrays.equals(typed, blank));
  }

  /**
   * Takes a text area's name; or a toolkit, whether lines are printed meanwhile, and how many are
   * kept.
   */
  public static void main(String[] arguments) throws AWTException {
    Probes.exitOnFailure();
    if (arguments[0].equals(TextControl.SWING)) {
      Probes.call(EventQueue::invokeLater, TextControl::showSwingArea);
      new LatencyProbe(new Rectangle(2, 8, 7, 8)).measure();
      return;
    } else if (arguments[0].equals(TextControl.FX)) {
      TextControl.open(TextControl.FX);
      new LatencyProbe(new Rectangle(9, 12, 7, 8)).measure();
      return;
    }
    Window window = Window.open(arguments[0], COLUMNS, ROWS);
    window.console.emulator().setScrollback(Integer.parseInt(arguments[2]));
    window.console.feed("\r\n".repeat(ROWS));
    Readline readline = window.startEditing("");
    window.awaitPixels(0x0000ff);
    var first = new CellPosition(window.console.emulator().screenLine() + ROWS - 1, 2);
    Rectangle cell = Probes.call(window, () -> window.boundsOf(first)).orElseThrow();
    // The letters of the row above may reach into the top of the cell.
    var probe =
        new LatencyProbe(
            new Rectangle(cell.x, cell.y + cell.height / 2, cell.width, cell.height / 2));
    if (Boolean.parseBoolean(arguments[1])) {
      Probes.startDaemon(() -> probe.flood(readline));
    }
    probe.measure();
  }

  private void flood(Readline readline) {
    List<String> lines = Workload.ASCII.lines();
    while (measuring) {
      lines.forEach(readline::println);
    }
  }

  /** The pauses are uneven, so that keys fall anywhere within a frame. */
  private void measure() {
    var random = new Random(0);
    double[] times = new double[WARM_UP_KEYS + KEYS];
    for (int i = 0; i < times.length; i++) {
      Probes.pause(random.nextInt(20, 50));
      times[i] = i % 2 == 0 ? time(KeyEvent.VK_W, typed) : time(KeyEvent.VK_BACK_SPACE, blank);
    }
    // The heap can be weighed only once the flood is over.
    measuring = false;
    Probes.pause(SETTLE_MILLIS);
    double[] sorted = Arrays.stream(times).skip(WARM_UP_KEYS).sorted().toArray();
    Probes.exitWith(sorted[KEYS * 99 / 100 - 1], Heap.retained());
  }

  private double time(int key, int[] wanted) {
    long start = System.nanoTime();
    strike(key);
    while (!Arrays.equals(pixels(robot, cell), wanted)) {
      if (System.nanoTime() - start > PATIENCE_NANOS) {
        throw new WrongResult("a key had no effect on the screen");
      }
      LockSupport.parkNanos(POLL_NANOS);
    }
    return (System.nanoTime() - start) / 1e6;
  }

  private void strike(int key) {
    robot.keyPress(key);
    robot.keyRelease(key);
  }

  static int[] pixels(Robot robot, Rectangle area) {
    return robot
        .createScreenCapture(area)
        .getRGB(0, 0, area.width, area.height, null, 0, area.width);
  }
}
