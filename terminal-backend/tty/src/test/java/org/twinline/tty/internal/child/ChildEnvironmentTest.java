package org.twinline.tty.internal.child;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.twinline.readline.terminal.StreamTerminal;
import org.twinline.readline.terminal.TerminalSize;

class ChildEnvironmentTest {
  @Test
  void theOuterTerminalsVariablesStayBehind() {
    var ours = Map.of("KITTY_WINDOW_ID", "1", "LINES", "9", "TERM", "linux", "TMUX_TMPDIR", "/t");
    assertThat(ChildEnvironment.inherited(ours, false))
        .isEqualTo(Map.of("TERM", "xterm-256color", "COLORTERM", "truecolor", "TMUX_TMPDIR", "/t"));
  }

  @Test
  void onWindowsANameInAnotherCaseIsTheSameVariable() {
    Map<String, String> variables = ChildEnvironment.inherited(Map.of("Path", "old"), true);
    variables.put("PATH", "new");
    assertThat(variables.values()).contains("new").doesNotContain("old");
  }

  @Test
  void aLesserTerminalIsNotSaidToHaveAllColours() {
    Map<String, String> variables = ChildEnvironment.inherited(Map.of(), false);
    try (var terminal =
        StreamTerminal.open(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            "vt100",
            TerminalSize.DEFAULT)) {
      ChildEnvironment.describe(terminal, variables);
    }
    assertThat(variables).isEqualTo(Map.of("TERM", "vt100"));
  }
}
