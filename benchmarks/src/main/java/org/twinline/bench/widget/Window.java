package org.twinline.bench.widget;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.twinline.bench.WrongResult;
import org.twinline.console.Console;
import org.twinline.emulator.Emulator;
import org.twinline.emulator.TerminalType;
import org.twinline.readline.terminal.TerminalSize;

/** One of Twinline's widgets on the screen. It runs tasks on its UI thread. */
abstract class Window implements Executor {
  static final List<String> TOOLKITS = List.of("JavaFX", "Swing");

  private static final int PATIENCE_SECONDS = 20;

  final Console console;

  Window(Console console) {
    this.console = console;
  }

  /** Opens a window, and returns once it shows. */
  static Window open(String toolkit, int columns, int rows) {
    var size = new TerminalSize(columns, rows);
    var console = new Console(TerminalType.XTERM_256COLOR, size);
    Window window = toolkit.equals("Swing") ? new SwingWindow(console) : new FxWindow(console);
    CompletableFuture.runAsync(window::show, window).join();
    window.awaitPixels(0x00ff00);
    console.feed("\033[2J");
    WrongResult.check("the size", size, console.size());
    return window;
  }

  abstract void show();

  /** Sets who learns, on the UI thread, the title that came with each frame that is painted. */
  abstract void onPainted(Consumer<String> listener);

  /** Asks the X server for the colour of a point. Only the UI thread may. */
  abstract int pixel(int x, int y);

  /** Colours the first cells, and waits until the X server shows that, and so all before it. */
  final void awaitPixels(int rgb) {
    String colour = (rgb >> 16) + ";" + ((rgb >> 8) & 0xff) + ";" + (rgb & 0xff);
    console.feed("\0337\033[H\033[48;2;" + colour + "m    \0338");
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (CompletableFuture.supplyAsync(() -> pixel(20, 10) & 0xffffff, this).join() != rgb) {
      if (System.nanoTime() > deadline) {
        throw new WrongResult("the window does not show the console's output");
      }
      LockSupport.parkNanos(2_000_000);
    }
  }

  final List<String> rows() {
    Emulator emulator = console.emulator();
    return IntStream.range(0, emulator.rows()).mapToObj(emulator::rowText).toList();
  }
}
