package org.twinline.readline.inputrc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.twinline.readline.Readline;
import org.twinline.readline.terminal.StreamTerminal;
import org.twinline.readline.terminal.TerminalSize;

class DumpCommandsTest {
  private static final String ARGUMENT = "\0331";

  @Test
  void functionsAsSentences() {
    assertThat(dump("dump-functions", "", ""))
        .containsSequence(
            "",
            "abort can be found on \"\\C-g\", \"\\C-x\\C-g\", \"\\e\\C-g\".",
            "accept-line can be found on \"\\C-j\", \"\\C-m\".",
            "arrow-key-prefix is not bound to any keys")
        .contains(
            "digit-argument can be found on \"\\e-\", \"\\e0\", \"\\e1\", \"\\e2\", \"\\e3\", ...");
  }

  @Test
  void functionsAsInputrcLines() {
    assertThat(dump("dump-functions", ARGUMENT, "é: undo\nset convert-meta on\n\"\\C-ax\": undo"))
        .containsSequence("\"\\C-g\": abort", "\"\\C-x\\C-g\": abort", "\"\\M-\\C-g\": abort")
        .contains("# arrow-key-prefix (not bound)", "\"\\303\\251\": undo")
        .contains("\"\\C-a\": beginning-of-line", "\"\\C-ax\": undo");
  }

  @Test
  void variablesSpellOutEscapeSequences() {
    assertThat(dump("dump-variables", "", "set active-region-start-color \\e[1m"))
        .containsSequence(
            "visible-stats is set to `off'",
            "active-region-start-color is set to `\\e[1m'",
            "bell-style is set to `audible'");
  }

  @Test
  void macrosLeaveOutAnUnboundPrefix() {
    assertThat(dump("dump-macros", ARGUMENT, "C-o: \"\"\nC-x:\nz: 'a\"\\t'"))
        .containsSequence("\"\\C-o\": \"\"", "\"z\": \"a\\\"\\C-i\"");
  }

  @Test
  void noMacrosTakeNoRow() {
    List<String> rows = dump("dump-macros", "", "");
    assertThat(rows.subList(0, 2)).allMatch(row -> row.contains("> "));
  }

  private static List<String> dump(String command, String argument, String inputrc) {
    var keys = new ByteArrayInputStream((argument + "\024\r").getBytes(UTF_8));
    var out = new ByteArrayOutputStream();
    var terminal = StreamTerminal.open(keys, out, "vt100", TerminalSize.DEFAULT);
    try (var readline = Readline.builder(terminal).withoutInputrc().open()) {
      assertThat(readline.editor().parseInputrc("C-t: " + command + "\n" + inputrc)).isEmpty();
      readline.readLine("> ");
    }
    return List.of(out.toString(UTF_8).replace("\r", "").split("\n", -1));
  }
}
