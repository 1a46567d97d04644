package org.twinline.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.twinline.readline.ReadResult;

class TypistTest {
  @Test
  void aWrongLineFailsWithBothShown() {
    Typist typist = new Typist().typing("ab<C-b>");
    assertThatThrownBy(() -> typist.leaves("ab‸"))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll("ab‸", "a‸b");
  }

  @Test
  void everyCheckCanFail() {
    Typist typist = new Typist().typing("ab");
    assertThatThrownBy(() -> typist.shows("> a")).hasMessageContaining("screen");
    assertThatThrownBy(() -> typist.cursorAt(0, 0)).hasMessageContaining("cursor");
    assertThatThrownBy(() -> typist.accepted("ab")).hasMessageContaining("accepted");
    assertThatThrownBy(typist::rings).hasMessageContaining("bell");
    assertThatThrownBy(() -> typist.inputrc("set nonsense on")).hasMessageContaining("nonsense");
  }

  @Test
  void aCommandThatThrowsFailsTheTest() {
    var typist = new Typist();
    typist.editor().define("broken", "Throws.", (editor, count) -> editor.line().charAt(5));
    typist.inputrc("C-o: broken");
    assertThatThrownBy(() -> typist.typing("<C-o>"))
        .hasCauseInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void readingStopsAtTheEndOfInput() {
    assertThat(new Typist().typing("a<RET><C-d>b<RET>").results())
        .containsExactly(new ReadResult.Line("a"), new ReadResult.EndOfInput(""));
  }

  @Test
  void keysAreSpelledAsATerminalSendsThem() {
    assertThat(Keys.parse("a<C-a><M-C-h><LT><>b<paste x y>"))
        .containsExactly("a", "\001", "\033\010", "<", "b", "\033[200~x y\033[201~");
    assertThatThrownBy(() -> Keys.parse("<Dwon>")).hasMessageContaining("<Dwon>");
    assertThatThrownBy(() -> Keys.parse("a<b")).hasMessageContaining("<LT>");
  }
}
