package org.twinline.tty.internal.windows;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.twinline.readline.ReadRequest;
import org.twinline.readline.Readline;
import org.twinline.readline.terminal.TerminalSize;
import org.twinline.tty.internal.driver.DeviceTerminal;
import org.twinline.tty.internal.windows.FakeConsole.Kind;

@Timeout(60)
class ConsoleScreenTest {
  private static final TerminalSize SIZE = new TerminalSize(12, 6);
  private static final List<String> KEYS =
      List.of(
          "a",
          "bc ",
          "0123456789",
          "\1",
          "\5",
          "\2",
          "\177",
          "\13",
          "\31",
          "\33b",
          "\r",
          "\20",
          "\14",
          "\22a\5");

  /** Returns the rows and the cursor after some editing. */
  private static List<String> screenAfter(Kind kind, String keys) {
    var console = new FakeConsole(kind, SIZE);
    var device = new ConsoleDevice(console, new ConsoleScreen(console, console.outputMode));
    try (var readline = Readline.open(new DeviceTerminal(device, "xterm-256color", SIZE))) {
      console.type(keys);
      while (!console.events.isEmpty()) {
        readline.start(ReadRequest.prompt("> "), result -> readline.println("123456789012"));
        readline.processInput();
      }
      return IntStream.range(0, SIZE.rows())
          .mapToObj(
              row ->
                  console.buffer.rowText(row)
                      + (row == console.buffer.cursorRow()
                          ? "@" + console.buffer.cursorColumn()
                          : ""))
          .toList();
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"LEGACY", "WINE"})
  void aConsoleWithNoEscapeSequencesShowsTheSameEditing(Kind kind) {
    var random = new Random(1);
    for (int run = 0; run < 100; run++) {
      var keys = new StringBuilder();
      random.ints(25, 0, KEYS.size()).forEach(index -> keys.append(KEYS.get(index)));
      assertThat(screenAfter(kind, keys + "x"))
          .as("run %d", run)
          .isEqualTo(screenAfter(Kind.MODERN, keys + "x"));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "31, 0x04",
    "1;34;42, 0x29",
    "7, 0x70",
    "7;27;93, 0x0e",
    "38;5;9;48;2;1;1;1, 0x0c",
    "31;0, 0x07"
  })
  void coloursBecomeAttributes(String parameters, int attributes) throws Exception {
    var console = new FakeConsole(Kind.LEGACY, SIZE);
    var interpreter = new SequenceInterpreter(console, 0x07);
    for (char next : ("\033]0;title\007\033[?2004h\033(B\033[" + parameters + "mx").toCharArray()) {
      interpreter.write(String.valueOf(next));
    }
    assertThat(console.attributes).isEqualTo(attributes);
    assertThat(console.buffer.rowText(0)).isEqualTo("x");
  }
}
