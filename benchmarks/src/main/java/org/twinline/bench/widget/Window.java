package org.twinline.bench.widget;

import java.awt.Rectangle;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.twinline.bench.WrongResult;
import org.twinline.console.CellPosition;
import org.twinline.console.Console;
import org.twinline.console.ConsoleAction;
import org.twinline.emulator.Emulator;
import org.twinline.emulator.TerminalType;
import org.twinline.readline.ReadRequest;
import org.twinline.readline.Readline;
import org.twinline.readline.terminal.TerminalSize;

/** One of Twinline's widgets on the screen. It runs tasks on its UI thread. */
abstract class Window implements Executor {
  static final List<String> TOOLKITS = List.of("JavaFX", "Swing");

  final Console console;

  /** What the widget last told its listeners was selected. */
  volatile String selectedText = "";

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

  // Only the UI thread may call the methods from here to pixel.

  abstract void widen(int pixels);

  abstract void perform(ConsoleAction action);

  abstract void find(String text);

  /** Returns where a cell is in the window, if it is in view. */
  abstract Optional<Rectangle> boundsOf(CellPosition cell);

  abstract String clipboard();

  /** Sets who learns, on the UI thread, the title that came with each frame that is painted. */
  abstract void onPainted(Consumer<String> listener);

  /** Asks the X server for the colour of a point. */
  abstract int pixel(int x, int y);

  /** Colours the first cells, and waits until the X server shows that, and so all before it. */
  final void awaitPixels(int rgb) {
    String colour = (rgb >> 16) + ";" + ((rgb >> 8) & 0xff) + ";" + (rgb & 0xff);
    console.feed("\0337\033[H\033[48;2;" + colour + "m    \0338");
    Probes.await(
        "the console's output", () -> (Probes.call(this, () -> pixel(20, 10)) & 0xffffff) == rgb);
  }

  /** Starts a read with some text typed, and returns once it shows. */
  final Readline startEditing(String typed) {
    var readline = Readline.builder(console.terminal()).withoutInputrc().open();
    var prompted = new CompletableFuture<Boolean>();
    ReadRequest request =
        ReadRequest.prompt("> ").initialText(typed).onPreInput(editor -> prompted.complete(true));
    CompletableFuture.anyOf(prompted, readline.onLine(request, line -> {})).join();
    return readline;
  }

  final List<String> rows() {
    Emulator emulator = console.emulator();
    return IntStream.range(0, emulator.rows()).mapToObj(emulator::rowText).toList();
  }
}
