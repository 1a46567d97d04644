package org.twinline.tty.internal.windows;

import java.io.IOException;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.twinline.tty.internal.windows.ConsoleApi.ScreenInfo;

/**
 * Carries out the editor's escape sequences on a console that would print them: the legacy console
 * of Windows, and Wine's. It knows cursor movement, erasing and colours, and drops the rest.
 */
final class SequenceInterpreter {
  private static final char ESC = '\033';
  private static final char BELL = '\007';
  private static final char VERTICAL_TAB = '\013';
  private static final int LONGEST_PARAMETERS = 128;
  private static final Pattern NUMBERS = Pattern.compile("\\d{0,5}(;\\d{0,5})*");

  private enum State {
    TEXT,
    ESCAPE,
    CONTROL_SEQUENCE,
    STRING
  }

  private final ConsoleApi console;
  private final ConsoleColors colors;
  private final StringBuilder text = new StringBuilder();
  private final StringBuilder parameters = new StringBuilder();
  private State state = State.TEXT;

  /** The console has wrapped after the last column, where xterm waits for the next character. */
  private boolean wrappedEarly;

  SequenceInterpreter(ConsoleApi console, int defaultAttributes) {
    this.console = console;
    this.colors = new ConsoleColors(defaultAttributes);
  }

  void write(String output) throws IOException {
    for (int i = 0; i < output.length(); i++) {
      accept(output.charAt(i));
    }
    flushText();
  }

  private void accept(char next) throws IOException {
    if (next == ESC) {
      flushText();
      parameters.setLength(0);
      state = State.ESCAPE;
    } else if (state == State.STRING) {
      state = next == BELL ? State.TEXT : State.STRING;
    } else if (next < ' ') {
      flushText();
      control(next);
    } else if (state == State.TEXT) {
      text.append(next);
    } else if (state == State.ESCAPE) {
      state = afterEscape(next);
    } else if (next >= '@') {
      state = State.TEXT;
      perform(next);
    } else if (parameters.length() < LONGEST_PARAMETERS) {
      parameters.append(next);
    }
  }

  private static State afterEscape(char next) {
    return switch (next) {
      case '[' -> State.CONTROL_SEQUENCE;
      case ']', 'P', 'X', '^', '_' -> State.STRING;
      default -> next < '0' ? State.ESCAPE : State.TEXT;
    };
  }

  private void flushText() throws IOException {
    if (text.length() > 0) {
      String run = text.toString();
      text.setLength(0);
      console.write(run);
      ScreenInfo screen = console.screen();
      wrappedEarly = screen != null && screen.column() == 0;
    }
  }

  private void control(char code) throws IOException {
    if (code == BELL) {
      console.write(String.valueOf(BELL));
    } else if (code == '\b') {
      perform('D', new int[1]);
    } else if (code == '\r' || code == '\n' || code == '\t') {
      undoEarlyWrap();
      console.write(String.valueOf(code));
    } else if (code == VERTICAL_TAB) {
      undoEarlyWrap();
      ScreenInfo before = console.screen();
      console.write("\n");
      perform('G', new int[] {before == null ? 1 : before.column() + 1});
    }
  }

  private void undoEarlyWrap() {
    ScreenInfo screen = wrappedEarly ? console.screen() : null;
    wrappedEarly = false;
    // Text from elsewhere in the process may have moved the cursor since.
    if (screen != null && screen.column() == 0 && screen.row() > 0) {
      console.moveCursor(screen.size().columns() - 1, screen.row() - 1);
    }
  }

  private void perform(char command) {
    if (NUMBERS.matcher(parameters).matches()) {
      perform(
          command,
          Arrays.stream(parameters.toString().split(";", -1))
              .mapToInt(number -> number.isEmpty() ? 0 : Integer.parseInt(number))
              .toArray());
    }
  }

  private void perform(char command, int[] numbers) {
    if (command == 'm') {
      console.setAttributes(colors.apply(numbers));
      return;
    }
    undoEarlyWrap();
    ScreenInfo at = console.screen();
    if (at == null) {
      return;
    }
    int count = Math.max(1, numbers[0]);
    int width = at.size().columns();
    switch (command) {
      case 'A' -> move(at, at.column(), at.row() - count);
      case 'B' -> move(at, at.column(), at.row() + count);
      case 'C' -> move(at, at.column() + count, at.row());
      case 'D' -> move(at, at.column() - count, at.row());
      case 'G' -> move(at, count - 1, at.row());
      case 'H', 'f' -> move(at, numbers.length > 1 ? numbers[1] - 1 : 0, at.top() + count - 1);
      case 'J' -> erase(at, numbers[0], at.top(), at.size().rows() * width);
      case 'K' -> erase(at, numbers[0], at.row(), width);
      default -> {}
    }
  }

  private void move(ScreenInfo at, int column, int row) {
    console.moveCursor(
        Math.max(0, Math.min(column, at.size().columns() - 1)),
        Math.max(at.top(), Math.min(row, at.top() + at.size().rows() - 1)));
  }

  /** Erases after the cursor (0), before it (1) or all (2) of the cells from the start of a row. */
  private void erase(ScreenInfo at, int part, int firstRow, int cells) {
    int beforeCursor = (at.row() - firstRow) * at.size().columns() + at.column();
    if (part == 0) {
      console.blank(at.column(), at.row(), Math.max(0, cells - beforeCursor));
    } else if (part <= 2) {
      console.blank(0, firstRow, part == 1 ? beforeCursor + 1 : cells);
    }
  }
}
