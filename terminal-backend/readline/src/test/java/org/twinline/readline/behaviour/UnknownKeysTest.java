package org.twinline.readline.behaviour;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.twinline.readline.Editor;
import org.twinline.readline.Readline;
import org.twinline.testkit.FakeTerminal;
import org.twinline.testkit.Typist;

/** Keys that nothing is bound to, and keys that are bound to a command that does not exist. */
class UnknownKeysTest {
  private static final List<String> UNBOUND =
      List.of(
          "\033[1;2D",
          "\033[15~",
          "\033[13;2u",
          "\033[27;5;13~",
          "\033[3;2~",
          "\033[200;2~",
          "\033[<0;3;4M",
          "\033OP",
          "\033O2P",
          "\033[[A",
          "\033[3$");

  private static void assertDropped(String mode, String before, String after, String line) {
    for (String key : UNBOUND) {
      var typist = new Typist().inputrc("set editing-mode " + mode).history("abc");
      typist.typing(before).sending(key + after).leaves(line);
    }
  }

  @Test
  void anUnboundSequenceIsDroppedWholeInEveryMode() {
    assertDropped("emacs", "ab", "x", "abx‸");
    assertDropped("vi", "ab", "x", "abx‸");
    assertDropped("vi", "abc<ESC>0", "x", "‸bc");
  }

  @Test
  void itEndsAnIncrementalSearchAsOtherKeysDo() {
    assertDropped("emacs", "<C-r>b", "x", "ax‸bc");
  }

  @Test
  void itIsNoPartOfASearchString() {
    assertDropped("emacs", "<M-p>b", "c\r", "a‸bc");
    assertDropped("vi", "<ESC>/b", "c\r", "‸abc");
  }

  @Test
  void itsTailIsNoCommandAfterOneThatReadsAKey() {
    for (String command : List.of("f", "r", "d", "m", "`")) {
      assertDropped("vi", "abc<ESC>0" + command, "x", "‸bc");
    }
    assertDropped("emacs", "ab<C-]>", "x", "abx‸");
  }

  @Test
  void itRingsAndTakesTheArgumentWithIt() {
    new Typist().typing("<M-3><F5>").rings().typing("x").leaves("x‸");
  }

  @Test
  void itMayArriveInPieces() {
    new Typist().sending("\033[1").sending(";").sending("2").sending("Dx").leaves("x‸");
  }

  @Test
  void oneThatIsCutShortSwallowsNoTyping() {
    new Typist().sending("\033[15").waiting(Duration.ofSeconds(1)).typing("x").leaves("x‸");
    new Typist().sending("ab\033[15\r").accepted("ab");
    new Typist().sending("ab\033[\033[D").leaves("a‸b");
  }

  @Test
  void escapeAndAViCommandTypedTogetherStillWork() {
    new Typist().inputrc("set editing-mode vi").sending("abc\0330x").leaves("‸bc");
  }

  @Test
  void anUnknownCommandInTheInputrcLeavesCursorKeysTheirDefaults() {
    var typist = new Typist();
    assertThat(
            typist
                .editor()
                .parseInputrc(
                    """
    "\\e[3;5~": shell-kill-word
    "\\e[D": end-of-line
    "\\e[D": nosuch
    "\\e[200~": nosuch
    "\\e[3~": nosuch
    "\\eb": nosuch
    """))
        .hasSize(5);
    typist.typing("<paste ab cd><Left><Left><C-Delete>").leaves("ab ‸");
    typist.typing("<Left><Delete><M-b>").leaves("ab‸ ");
  }

  @Test
  void aMisspeltBindingIsReportedOnceWhenAReadStarts() {
    List<String> problems = new ArrayList<>();
    var terminal = new FakeTerminal(80, 24);
    try (var readline =
        Readline.builder(terminal)
            .application("app")
            .withoutInputrc()
            .onDiagnostic(problem -> problems.add(problem.toString()))
            .open()) {
      Editor editor = readline.editor();
      editor.keymap().bind("\\C-o", "kill-wrod");
      editor.keymap().bind("\\C-t", "greet");
      editor.define("greet", "Greets.", (current, count) -> current.insert("hello"));
      terminal.send("\024\r\r");
      assertThat(readline.readLine("> ")).isEqualTo("hello");
      assertThat(readline.readLine("> ")).isEmpty();
    }
    assertThat(problems)
        .containsExactly(
            "app: \"\\C-o\" is bound to the unknown command `kill-wrod`; did you mean `kill-word`?");
  }

  @Test
  void itsKeySaysSoUntilTheCommandIsDefined() {
    new Typist()
        .setUp(editor -> editor.keymap().bind("\\C-o", "kill-wrod"))
        .typing("a<C-o>")
        .rings()
        .shows(
            "> a",
            "\"\\C-o\" is bound to the unknown command `kill-wrod`; did you mean `kill-word`?",
            "> a")
        .setUp(
            editor -> editor.define("kill-wrod", "Types.", (current, count) -> current.insert("b")))
        .typing("<C-o>")
        .leaves("ab‸");
  }
}
