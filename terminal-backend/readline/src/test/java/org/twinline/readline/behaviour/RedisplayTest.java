package org.twinline.readline.behaviour;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.twinline.emulator.Emulator;
import org.twinline.readline.ReadRequest;
import org.twinline.testkit.FakeTerminal;
import org.twinline.testkit.Typist;

class RedisplayTest {
  private static final String DIGITS = "0123456789";

  private static Typist sized(int columns, int rows) {
    return new Typist(new FakeTerminal(columns, rows));
  }

  /** Returns the scrollback and the screen as one text, with no row breaks. */
  private static String everything(Typist typist) {
    Emulator emulator = typist.terminal().emulator();
    var text = new StringBuilder();
    for (long line = emulator.firstLine(); line < emulator.screenLine() + emulator.rows(); line++) {
      text.append(emulator.line(line).orElseThrow().text());
    }
    return text.toString();
  }

  private static void resize(Typist typist, int columns, int rows) {
    typist.terminal().resize(columns, rows);
    typist.waiting(Duration.ZERO);
  }

  @Test
  void resizingLeavesOneCopyOfTheLine() {
    for (int length : new int[] {38, 78, 98, 150, 158}) {
      String text = DIGITS.repeat(16).substring(0, length);
      Typist typist = sized(80, 24).typing("first<RET>" + text);
      for (int columns : new int[] {40, 100, 33, 80}) {
        resize(typist, columns, 24);
        assertThat(everything(typist))
            .as("%d in %d", length, columns)
            .isEqualTo("> first> " + text);
        typist.cursorAt(1 + (length + 2) / columns, (length + 2) % columns);
      }
      typist.typing("<C-a>X").cursorAt(1, 3);
      assertThat(everything(typist)).isEqualTo("> first> X" + text);
    }
  }

  @Test
  void narrowingRedrawsWhenRowsGrowBelowTheCursor() {
    Typist typist = sized(20, 10).typing(DIGITS.repeat(2) + "<C-a>");
    resize(typist, 10, 10);
    assertThat(typist.shows("> 01234567", "8901234567", "89").cursorAt(0, 2).output())
        .contains("> 0123");
  }

  @Test
  void resizingKeepsTheLinesOfAPromptAndATextApart() {
    Typist typist =
        sized(20, 10)
            .request(ReadRequest.prompt("top\n> "))
            .typing("<paste 0123456789abc\nxyz><C-b>");
    resize(typist, 10, 10);
    typist.typing("<C-a>_").shows("top", "> _0123456", "789abc", "xyz").cursorAt(1, 3);
  }

  @Test
  void aLineTallerThanTheScreenScrollsToKeepTheCursorInView() {
    sized(10, 3)
        .typing("aaaaaaaabbbbbbbbbbccccccccccddddddddddeee")
        .shows("cccccccccc", "dddddddddd", "eee")
        .typing("<C-a>X")
        .shows("> Xaaaaaaa", "abbbbbbbbb", "bccccccccc")
        .cursorAt(0, 3)
        .typing("<C-e>")
        .shows("bccccccccc", "cddddddddd", "deee")
        .typing("<C-u>")
        .shows(">");
  }

  @Test
  void anAcceptedTallLineIsWholeInTheScrollback() {
    String text = DIGITS.repeat(9);
    assertThat(everything(sized(10, 3).typing(text + "<RET>"))).isEqualTo("> " + text + ">");
    assertThat(everything(sized(10, 3).typing("<paste " + text.repeat(99) + "><C-a><RET>")))
        .isEqualTo("> " + text.repeat(99) + ">");
  }

  @Test
  void aKeyInAHugeLineSendsLittle() {
    Typist typist = sized(80, 24).typing("<paste " + DIGITS.repeat(100_000) + ">x");
    assertThat(typist.typing("y").output()).isEqualTo("y");
  }

  @Test
  void aTerminalOfOneRowScrollsSideways() {
    sized(20, 1).typing(DIGITS.repeat(2)).shows("<567890123456789");
  }

  @Test
  void sidewaysScrollingNeverShowsHalfAWideCharacter() {
    sized(12, 3)
        .inputrc("set horizontal-scroll-mode on")
        .typing("a日本語日本語日本語<C-a>")
        .shows("> a日本語 >");
  }

  @Test
  void aDumbTerminalGetsNoEscapeSequences() {
    var typist =
        new Typist(new FakeTerminal(20, 4, "dumb")).typing("one two<M-b><C-k><paste x><C-l><RET>");
    assertThat(typist.output()).doesNotContain("\033");
    typist.accepted("one x");
  }

  @Test
  void theVisibleBellFlashesAndStops() {
    var typist = new Typist().inputrc("set bell-style visible").typing("");
    assertThat(typist.sending("\002").output()).isEqualTo("\033[?5h");
    assertThat(typist.waiting(Duration.ofSeconds(1)).output()).isEqualTo("\033[?5l");
  }

  @Test
  void theCursorVisitsTheMatchingParenthesis() {
    new Typist()
        .inputrc("set blink-matching-paren on")
        .sending("f(a, ')', (b))")
        .cursorAt(0, 3)
        .waiting(Duration.ofSeconds(1))
        .cursorAt(0, 16);
  }

  @Test
  void controlCharactersInTheHistoryAndInASearchStayText() {
    var typist = new Typist().history("a\033[2J\u009bb").typing("<Up>").shows("> a^[[2J\\233b");
    typist.typing("<C-r><paste \033[2J>").shows("(reverse-i-search)`^[[2J': a^[[2J\\233b");
    assertThat(typist.output()).doesNotContain("\033[2J");
  }

  @Test
  void withoutOutputMetaCharactersBeyondAsciiAreEscapes() {
    new Typist().inputrc("set output-meta off").typing("aé").shows("> a\\303");
  }

  @Test
  void theKeypadAndBracketedPasteAreOnDuringAReadOnly() {
    String output = new Typist().inputrc("set enable-keypad on").typing("<C-d>").output();
    assertThat(output).startsWith("\033[?1h\033=\033[?2004h").endsWith("\033[?2004l\033[?1l\033>");
  }

  @Test
  void aModeStringsEscapeSequenceIsSentWhenTheModeIsDrawn() {
    var typist =
        new Typist().inputrc("set show-mode-in-prompt on", "set emacs-mode-string \\1\\e[6 q\\2");
    assertThat(typist.typing("a").shows("> a").output()).contains("\033[6 q>");
  }

  @Test
  void aClickInTheLineMovesPoint() {
    Typist typist = sized(10, 5).typing("old<RET>abcdefgh日本語");
    typist.terminal().click(1, 4);
    typist.sending("").leaves("ab‸cdefgh日本語");
    typist.terminal().click(2, 3);
    typist.sending("").leaves("abcdefgh日‸本語");
    typist.terminal().click(0, 3);
    typist.sending("").leaves("abcdefgh日‸本語");
    typist.terminal().click(2, 9);
    typist.sending("").leaves("abcdefgh日本語‸");
  }

  @Test
  void aTallerScreenShowsMoreOfATallLine() {
    Typist typist = new Typist(new FakeTerminal(10, 2)).typing("aaaaaaaabbbbbbbbbbcc<C-a>");
    typist.shows("> aaaaaaaa", "bbbbbbbbbb");
    typist.terminal().resize(10, 6);
    typist.readline().processInput();
    assertThat(typist.terminal().screen()).endsWith("> aaaaaaaa", "bbbbbbbbbb", "cc");
  }
}
