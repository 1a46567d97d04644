package org.twinline.console.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.twinline.console.contract.Await.eventually;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.twinline.console.Console;
import org.twinline.console.Shortcuts;
import org.twinline.console.contract.Widget.Gesture;
import org.twinline.console.keys.Held;
import org.twinline.emulator.MouseInput.Button;
import org.twinline.readline.terminal.TerminalInput;

/** A widget of 40 by 10 cells for each test, and the words that the contracts use for it. */
@Timeout(120)
abstract class WidgetFixture {
  static final Held NONE = Held.NONE;
  static final Held CTRL = new Held(true, false, false, false);
  static final Held ALT = new Held(false, true, false, false);
  static final Held SHIFT = new Held(false, false, true, false);
  static final Held CTRL_SHIFT = new Held(true, false, true, false);
  static final Held CTRL_ALT = new Held(true, true, false, false);
  static final int PADDING_LEFT = 6;
  static final int PADDING_TOP = 4;

  Widget widget;
  Console console;
  int cellWidth;
  int cellHeight;

  /** Shows a widget, made by its no-argument constructor, at its preferred size for these cells. */
  protected abstract Widget show(int columns, int rows) throws Exception;

  @BeforeEach
  final void showWidget() throws Exception {
    widget = show(40, 10);
    widget.setShortcuts(Shortcuts.PC);
    console = widget.console();
    int[] cell = widget.cellSize();
    cellWidth = cell[0];
    cellHeight = cell[1];
    eventually(() -> assertThat(widget.facts().columns()).isEqualTo(40));
  }

  @AfterEach
  final void removeWidget() {
    console.close();
    widget.remove();
  }

  /** Prints, and waits until the widget has caught up. The title tells when it has. */
  final void print(String output) {
    String mark = Long.toString(System.nanoTime());
    console.feed(output.replace("\n", "\r\n") + "\033]2;" + mark + "\007");
    eventually(() -> assertThat(widget.facts().title()).isEqualTo(mark));
  }

  final void printLines(int from, int to) {
    print(
        IntStream.range(from, to).mapToObj(i -> "line " + i + "\n").collect(Collectors.joining()));
  }

  /** Returns what the program has been sent since the last call. */
  final String sent() {
    try {
      var text = new StringBuilder();
      while (console.terminal().read(1 << 20, 0) instanceof TerminalInput.Bytes bytes) {
        text.append(new String(bytes.bytes(), UTF_8));
      }
      return text.toString();
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  final void awaitTopRow(String text) {
    eventually(() -> assertThat(widget.facts().text().lines().findFirst()).contains(text));
  }

  final void awaitSelection(String text) {
    eventually(() -> assertThat(widget.facts().selectedText()).isEqualTo(text));
  }

  /** Works the mouse just inside the left edge of a cell. */
  final void mouse(Gesture gesture, int row, int column, Button button, int clicks, Held held) {
    int x = PADDING_LEFT + column * cellWidth + 1;
    widget.mouse(gesture, x, PADDING_TOP + row * cellHeight + cellHeight / 2, button, clicks, held);
  }

  final void click(int row, int column, Button button, int clicks) {
    for (int count = 1; count <= clicks; count++) {
      mouse(Gesture.PRESS, row, column, button, count, NONE);
      mouse(Gesture.RELEASE, row, column, button, count, NONE);
    }
  }

  final void drag(int row, int column, int toRow, int toColumn, Held held) {
    mouse(Gesture.PRESS, row, column, Button.LEFT, 1, held);
    mouse(Gesture.DRAG, toRow, toColumn, Button.LEFT, 1, held);
    mouse(Gesture.RELEASE, toRow, toColumn, Button.LEFT, 1, held);
  }

  /** Returns the pixels of some cells in a row, in reading order. */
  final int[] cells(Widget.Pixels pixels, int row, int column, int count) {
    int width = count * cellWidth;
    int left = PADDING_LEFT + column * cellWidth;
    return IntStream.range(0, width * cellHeight)
        .map(i -> pixels.at(left + i % width, PADDING_TOP + row * cellHeight + i / width))
        .toArray();
  }

  final int[] cell(int row, int column) {
    return cells(widget.pixels(), row, column, 1);
  }
}
