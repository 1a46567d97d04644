package org.twinline.readline.behaviour;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.twinline.readline.CursorHighlighter;
import org.twinline.readline.ReadRequest;
import org.twinline.readline.TextStyle;
import org.twinline.testkit.FakeTerminal;
import org.twinline.testkit.Typist;

class AroundTheLineTest {
  private static final ReadRequest REQUEST = ReadRequest.prompt("> ");

  @Test
  void theStatusStaysUnderTheLineAndLeavesNothingBehind() {
    var typist = new Typist(new FakeTerminal(10, 8)).typing("ab");
    typist.readline().setStatus("a\033b\n0123456789");
    typist.readline().println("out");
    typist.shows("out", "> ab", "a^[b", "01234567…").cursorAt(1, 4);
    typist.typing("cdefghi<RET>").shows("out", "> abcdefgh", "i", ">", "a^[b", "01234567…");
    typist.readline().setStatus("");
    typist.shows("out", "> abcdefgh", "i", ">");
  }

  @Test
  void theStatusStaysInViewUnderATallText() {
    var typist = new Typist(new FakeTerminal(10, 3)).setUp(editor -> editor.setStatus("ok"));
    typist
        .typing("<paste a\nb\nc\nd>")
        .shows("c", "d", "ok")
        .typing("<C-a>")
        .shows("> a", "b", "ok");
  }

  @Test
  void endOfInputErasesTheStatus() {
    new Typist()
        .inputrc("set enable-bracketed-paste off")
        .setUp(editor -> editor.setStatus("ok"))
        .typing("<C-d>")
        .shows(">");
  }

  @Test
  void theChangeHookFollowsTextAndPoint() {
    new Typist()
        .request(REQUEST.onChange(editor -> editor.setStatus(editor.line() + "@" + editor.point())))
        .typing("ab<Left>")
        .shows("> ab", "ab@1");
  }

  @Test
  void theApplicationsSuggestionsComeBeforeTheHistorys() {
    new Typist()
        .history("select 1", "show")
        .request(REQUEST.suggestions().suggestions(line -> line.equals("se") ? "t x" : ""))
        .typing("se")
        .shows("> set x")
        .typing("l<Right>")
        .leaves("select 1‸");
  }

  @Test
  void matchingBracketsFollowTheCursor() {
    var typist =
        new Typist()
            .request(
                REQUEST.cursorHighlighter(
                    CursorHighlighter.matchingBrackets(TextStyle.PLAIN.bold())));
    typist.typing("(a ')' [b]) ");
    assertThat(typist.typing("<Left>").output())
        .contains("\033[1m(", "\033[1m)")
        .doesNotContain("\033[1m[");
    assertThat(typist.typing("<Left>").output())
        .contains("\033[1m[", "\033[1m]")
        .doesNotContain("\033[1m(");
    assertThat(typist.typing("<RET>").output()).doesNotContain("\033[1m");
  }

  @Test
  void aShortPromptReplacesTheFullOneOnceAccepted() {
    new Typist(new FakeTerminal(20, 6))
        .request(ReadRequest.prompt("in ~\nlong> ").rightPrompt("9:00").transientPrompt("$ "))
        .typing("ls<RET>")
        .shows("$ ls", "in ~", "long>          9:00");
  }

  @Test
  void gnusDumpsListNothingOfOurs() {
    var typist =
        new Typist(new FakeTerminal(80, 400))
            .inputrc(
                "\"\\C-xf\": dump-functions", "\"\\C-xv\": dump-variables", "set auto-pairs on");
    assertThat(typist.typing("<C-x>f<C-x>v").output())
        .contains("auto-pairs")
        .doesNotContain("select-all", "desktop-keys");
  }
}
