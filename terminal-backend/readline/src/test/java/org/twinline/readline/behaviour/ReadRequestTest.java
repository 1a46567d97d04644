package org.twinline.readline.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.twinline.readline.Highlighter;
import org.twinline.readline.ReadRequest;
import org.twinline.readline.ReadResult;
import org.twinline.readline.TextStyle;
import org.twinline.testkit.FakeTerminal;
import org.twinline.testkit.Typist;

class ReadRequestTest {
  private static final ReadRequest PLAIN = ReadRequest.prompt("> ");

  private static Typist asking(ReadRequest request) {
    return new Typist(new FakeTerminal(20, 8)).request(request);
  }

  @Test
  void interruptEndOfInputAndTimeoutAreToldApart() {
    Typist typist =
        asking(PLAIN.timeout(Duration.ofSeconds(5)))
            .typing("a<C-c>b")
            .waiting(Duration.ofSeconds(5));
    assertThat(typist.results())
        .containsExactly(new ReadResult.Interrupted("a"), new ReadResult.TimedOut("b"));
    typist.shows("> a^C", "> b");
    assertThat(asking(PLAIN).typing("<C-d>").results())
        .containsExactly(new ReadResult.EndOfInput(""));
  }

  @Test
  void theInterruptKeyIsNotEchoedIfTheUserSaysSo() {
    asking(PLAIN).inputrc("set echo-control-characters off").typing("a<C-c>").shows("> a", ">");
  }

  @Test
  void anInterruptEndsASearch() {
    asking(PLAIN).history("old").typing("<C-r>o<C-c>x").leaves("x‸").typing("<Up>").leaves("old‸");
  }

  @Test
  void aTerminalThatGoesAwayDoesNotAcceptHalfALine() {
    Typist typist = asking(PLAIN).typing("rm -r /t");
    typist.terminal().endInput();
    assertThat(typist.sending("").results()).containsExactly(new ReadResult.EndOfInput("rm -r /t"));
  }

  @Test
  void initialTextCanBeEdited() {
    asking(PLAIN.initialText("draft")).typing("<DEL>").leaves("draf‸");
  }

  @Test
  void aFixedNumberOfCharactersNeedsNoEnter() {
    asking(PLAIN.characterCount(2)).typing("a😀bcd").accepted("a😀", "bc").leaves("d‸");
  }

  @Test
  void anEmptyLineCanBeErased() {
    asking(PLAIN.eraseEmptyLine())
        .typing("<RET><RET>a<RET>")
        .shows("> a", ">")
        .accepted("", "", "a");
  }

  @Test
  void aPromptAlreadyShownIsNotShownAgain() {
    Typist typist = asking(ReadRequest.prompt("Name: ").alreadyPrompted());
    typist.terminal().emulator().write("Name: ");
    assertThat(typist.typing("da<C-a>A").shows("Name: Ada").output()).doesNotContain("Name");
  }

  @Test
  void anUnfinishedLineOfOutputBecomesPartOfThePrompt() {
    Typist typist = asking(ReadRequest.prompt(""));
    typist.readline().print("Name: ");
    typist.typing("0123456789abcdefgh<C-a>_").shows("Name: _0123456789abc", "defgh");
  }

  @Test
  void hooksRunBeforeThePromptAfterItAndWhileIdle() {
    Typist typist = new Typist();
    List<String> seen = new ArrayList<>();
    typist
        .request(
            PLAIN
                .onStartup(editor -> seen.add("start " + typist.terminal().screen()))
                .onPreInput(editor -> seen.add("input " + typist.terminal().screen()))
                .onIdle(Duration.ofMillis(100), editor -> editor.insert(".")))
        .waiting(Duration.ofMillis(250))
        .sending("a")
        .waiting(Duration.ofMillis(99))
        .shows("> ..a");
    assertThat(seen).containsExactly("start []", "input [>]");
  }

  @Test
  void aCustomRedisplayReplacesDrawing() {
    List<String> drawn = new ArrayList<>();
    asking(PLAIN.redisplay(editor -> drawn.add(editor.prompt() + editor.line())))
        .typing("ab<M-2>")
        .shows();
    assertThat(drawn).containsExactly("> ", "> a", "> ab", "(arg: 2) ab");
  }

  @Test
  void linesGoToTheHistoryUnlessAskedNotTo() {
    asking(PLAIN).typing("a<RET><RET><Up>").leaves("a‸");
    asking(PLAIN.withoutHistory()).typing("a<RET><Up>").leaves("‸");
  }

  @Test
  void aHighlighterColoursTheLine() {
    TextStyle red = TextStyle.PLAIN.foreground(TextStyle.Color.RED);
    Typist typist =
        asking(
            PLAIN.highlighter(
                line ->
                    line.startsWith("if")
                        ? List.of(new Highlighter.Span(0, 2, red), new Highlighter.Span(7, 99, red))
                        : List.of()));
    assertThat(typist.typing("i").typing("f").output()).isEqualTo("\b\033[31mif\033[m");
    assertThat(typist.typing(" x").shows("> if x").output()).isEqualTo(" x");
  }

  @Test
  void aSuggestionIsShownButOnlyTakenOnRequest() {
    Typist typist = asking(PLAIN.suggestions()).history("git commit -a", "ls");
    assertThat(typist.typing("gi").shows("> git commit -a").cursorAt(0, 4).output())
        .contains("\033[90m");
    typist.typing("<M-f><M-f>").leaves("git commit‸").typing("<Right>").leaves("git commit -a‸");
    typist.typing("<C-u>g<RET>").accepted("g").shows("> g", ">");
  }

  @Test
  void aValidatorContinuesAnUnfinishedStatement() {
    asking(PLAIN.validator(text -> text.endsWith(";")).continuationPrompt(". "))
        .history("older;")
        .typing("one<RET>two")
        .shows("> one", ". two")
        .typing("<Up>")
        .leaves("one‸\ntwo")
        .typing("<Up>")
        .leaves("older;‸")
        .typing("<Down>;<RET>x<M-1><RET>")
        .accepted("one\ntwo;", "x");
  }

  @Test
  void aRightPromptGivesWayToTheText() {
    asking(PLAIN.rightPrompt("[12:00]"))
        .typing("ab")
        .shows("> ab        [12:00]")
        .typing("cdefghijk")
        .shows("> abcdefghijk")
        .typing("<C-u>")
        .shows(">           [12:00]");
  }

  @Test
  void badOptionsAreRefusedByName() {
    assertThatThrownBy(() -> PLAIN.characterCount(0)).hasMessageContaining("character count");
    assertThatThrownBy(() -> PLAIN.timeout(Duration.ofSeconds(-1))).hasMessageContaining("timeout");
    assertThatThrownBy(() -> TextStyle.PLAIN.sgr("1m\033[2J")).hasMessageContaining("^[[2J");
  }
}
