package org.twinline.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.twinline.emulator.TestTerminal.terminal;

import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class ResizeTest {
  @Test
  void theCursorStaysOnItsCharacter() {
    TestTerminal screen = terminal(8, 4).write("abcdefg\r\nxy␛[1;6H");
    screen.resize(3, 4).shows("abc/de‸f/g/xy");
    screen.resize(8, 4).shows("abcde‸fg/xy");
  }

  @Test
  void aPendingWrapGoesOnFromTheSameCharacter() {
    terminal(4, 3).write("abcd").resize(6, 3).write("e").shows("abcde‸");
    terminal(4, 3).write("abcd").resize(2, 3).write("e").shows("ab/cd/e‸");
  }

  @Test
  void aWideCharacterMovesWholeAndLeavesNoGap() {
    TestTerminal screen = terminal(4, 3).write("abc日x");
    screen.resize(8, 3).shows("abc日x‸");
    screen.resize(4, 3).shows("abc/日x‸");
  }

  @Test
  void aFullScreenTradesLinesWithTheScrollback() {
    TestTerminal screen = terminal(4, 3).write("a\r\nb\r\nc\r\nd");
    screen.resize(4, 2).shows("c/d‸");
    screen.resize(4, 5).shows("a/b/c/d‸");
  }

  @Test
  void aClearedScreenStaysClear() {
    terminal(4, 2).write("aaaaaaaaa␛[H␛[2Jx").resize(9, 4).shows("x‸");
  }

  @Test
  void narrowingStretchesAFullScrollback() {
    var screen =
        new TestTerminal(Emulator.builder(6, 2).scrollback(1)).write("abcdef\r\nghijkl\r\nm");
    assertThat(screen.resize(2, 2).resize(6, 2).text()).isEqualTo("abcdef\nghijkl\nm");
  }

  @Test
  void textBelowTheCursorComesBack() {
    TestTerminal screen = terminal(4, 2).write("abcd\r\nefgh␛[H");
    screen.resize(2, 2).shows("‸ab/cd");
    screen.resize(4, 2).shows("‸abcd/efgh");
  }

  @Test
  void textBelowTheScreenScrollsInOrIsErasedWithIt() {
    terminal(4, 2).write("abcd\r\nefgh␛[H").resize(2, 2).write("\n\n").shows("cd/‸ef");
    terminal(4, 2).write("abcd\r\nefgh␛[H").resize(2, 2).write("x␛[J").resize(4, 2).shows("x‸");
  }

  @Test
  void theAlternateScreenIsCutWhileTheNormalOneIsRewrapped() {
    TestTerminal screen = terminal(6, 3).write("abcde␛[?1049h␛[Hvwxyz␛[H");
    screen.resize(3, 3).shows("‸vwx");
    screen.write("␛[?1049l").shows("abc/de‸");
  }

  @Test
  void onlyANewWidthChangesTheLayout() {
    TestTerminal screen = terminal(4, 2).write("a\r\nb\r\nc");
    assertThat(screen.resize(4, 1).emulator.frame().layout()).isZero();
    assertThat(screen.emulator.line(1).orElseThrow().text()).isEqualTo("b");
    assertThat(screen.resize(5, 1).emulator.frame().layout()).isOne();
  }

  @Test
  void promptMarksMoveWithTheText() {
    assertThat(terminal(8, 3).write("abcd␛]133;B\007e").resize(3, 3).row(1).promptMarks())
        .containsExactly(new PromptMark(PromptMark.Kind.INPUT_START, 1, OptionalInt.empty()));
  }

  @Test
  void anImpossibleSizeIsRefused() {
    assertThatThrownBy(() -> terminal(4, 2).resize(0, 2)).hasMessageContaining("not 0x2");
  }
}
