package org.twinline.readline.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.twinline.readline.Editor;
import org.twinline.testkit.Typist;

class KeyDispatchTest {
  @Test
  void anAmbiguousKeyWaitsForTheTimeout() {
    new Typist()
        .inputrc("\"jk\": \"!\"", "set keyseq-timeout 300")
        .sending("j")
        .waiting(Duration.ofMillis(299))
        .leaves("‸")
        .waiting(Duration.ofMillis(1))
        .leaves("j‸")
        .sending("j")
        .waiting(Duration.ofMillis(299))
        .sending("k")
        .leaves("j!‸");
  }

  @Test
  void withNoTimeoutAnAmbiguousKeyWaitsForTheNext() {
    new Typist()
        .inputrc("\"jk\": \"!\"", "set keyseq-timeout 0")
        .typing("j")
        .leaves("‸")
        .typing("x")
        .leaves("jx‸");
  }

  @Test
  void aMacroThatCallsItselfEndsWithTheBell() {
    new Typist().inputrc("C-o: \"\\C-o\\C-o\"").typing("a<C-o>").rings().typing("b").leaves("ab‸");
  }

  @Test
  void prefixCommandsOnOddKeysDoNotLoop() {
    new Typist().inputrc("C-o: digit-argument").typing("<C-o>3x").leaves("xxx‸");
    new Typist()
        .setUp(editor -> editor.keymap().bind("\\e", "prefix-meta"))
        .typing("<ESC>a<M-z>")
        .leaves("az‸");
  }

  @Test
  void anAbortDropsTheKeyboardMacro() {
    new Typist().typing("<C-x>(a<C-x>)<C-g>").typing("<C-x>e").rings().leaves("a‸");
  }

  @Test
  void aSpecialKeyEndsACharacterSearchAndActs() {
    new Typist().typing("ab<C-]><Left>").rings().leaves("a‸b");
  }

  @Test
  void aPreservedPointCarriesOverFromAnAcceptedLineAndFromASearch() {
    var typist = new Typist().inputrc("set history-preserve-point on").history("first", "second");
    typist.typing("abc<C-b><RET><Up><Up>").leaves("se‸cond");
    typist.typing("<C-e><RET>draft<C-r>rs<C-e><Down>").leaves("se‸cond");
  }

  @Test
  void exchangingPointAndMarkHighlightsEvenWithTheActiveRegionOff() {
    var typist = new Typist().inputrc("set enable-active-region off");
    assertThat(typist.typing("<paste ab>").output()).doesNotContain("\033[7m");
    assertThat(typist.typing("<C-x><C-x>").output()).contains("\033[7mab");
  }

  @Test
  void convertMetaTurnsTheEighthBitIntoEscape() {
    var typist = new Typist().inputrc("set convert-meta on").typing("one two");
    typist.terminal().send(new byte[] {(byte) ('b' | 0x80)});
    typist.sending("").leaves("one ‸two");
  }

  @Test
  void withoutInputMetaTheEighthBitIsDropped() {
    var typist = new Typist().inputrc("set input-meta off").typing("");
    typist.terminal().send(new byte[] {(byte) ('b' | 0x80)});
    typist.sending("").leaves("b‸");
  }

  @Test
  void aQuotedInterruptKeyIsText() {
    new Typist().typing("<C-v><C-c>").leaves("\003‸").shows("> ^C").typing("<C-c>").leaves("‸");
  }

  @Test
  void aRefusedInsertionKeepsTheLine() {
    var typist = new Typist().typing("keep");
    String tooLong = "x".repeat(Editor.MAX_LINE_LENGTH);
    assertThatThrownBy(() -> typist.editor().replace(0, 1, tooLong))
        .hasMessageContaining("cannot be longer");
    typist.leaves("keep‸");
  }

  @Test
  void aSearchLeavesTheHistoryAtItsMatch() {
    new Typist()
        .history("one", "two", "three")
        .typing("draft<M-p>tw<RET><Down>")
        .leaves("three‸")
        .typing("<Down>")
        .leaves("draft‸");
  }
}
