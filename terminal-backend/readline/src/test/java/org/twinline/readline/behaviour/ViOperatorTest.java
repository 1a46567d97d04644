package org.twinline.readline.behaviour;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.twinline.testkit.Typist;

/** The edges of vi's operators, marks and undo steps, as in GNU Readline 8.3. */
class ViOperatorTest {
  private static Typist vi(String text, String... inputrc) {
    return new Typist()
        .inputrc("set editing-mode vi")
        .inputrc(inputrc)
        .history("one two")
        .typing(text + "<ESC>0");
  }

  @Test
  void aMotionWithNowhereToGoRingsOnlyIfItWouldAlone() {
    for (String keys : new String[] {"d0", "y^", "y|", "D", "Y", "de", "y2d"}) {
      assertThat(vi("").typing(keys).output()).as(keys).doesNotContain("\007");
    }
    for (String keys : new String[] {"dh", "dl", "dw", "yb", "dfa", "d;"}) {
      vi("").typing(keys).rings();
    }
  }

  @Test
  void anInclusiveMotionThatStaysPutTakesOneCharacter() {
    vi("abc").typing("dtb").leaves("‸bc");
    vi("abc").typing("d%").leaves("‸bc").rings();
    vi("abc").typing("c%x").leaves("x‸bc");
  }

  @Test
  void anOperatorLeavesTheMarkWhereItsTextEnded() {
    vi("abc def ghi jk").typing("wdw0``").leaves("abc ghi ‸jk");
    vi("abc def ghi jk").typing("wyw0``").leaves("abc def ‸ghi jk");
    vi("abc def ghi jk").typing("wy$0``").leaves("abc ‸def ghi jk");
  }

  @Test
  void otherCommandsMoveTheMarkToo() {
    vi("hi").typing("k``").leaves("one tw‸o");
    vi("bcd").typing("yl3p``").leaves("bbb‸bcd");
    vi("ab cd").typing("wDU``").leaves("‸ab cd");
  }

  @Test
  void replacingInAnEmptyLineIsAnUndoStep() {
    vi("a").typing("xrzu").leaves("‸").typing("u").leaves("‸a");
  }

  @Test
  void dotDoesNotLearnWhatIsTypedAfterAnExpansion() {
    vi("4").typing("&x<ESC>0C<ESC>.").leaves("‸4");
  }

  @Test
  void backslashCompletesWhateverTheSettingsSay() {
    vi("ab", "set disable-completion on")
        .setUp(editor -> editor.setCompleter(completion -> completion.add("abc")))
        .typing("\\")
        .leaves("abc ‸");
  }

  @Test
  void comingBackFromEmacsModeStartsAnInsertion() {
    vi("ab").typing("l<C-e>x<M-C-j>c<ESC>u").leaves("ax‸b");
    vi("ab").typing("<C-e><Insert><M-C-j>x").leaves("x‸ab");
  }

  @Test
  void aLineThatBeganInEmacsModeKeepsItsUndoSteps() {
    vi("").typing("<C-e><RET>a<M-C-j>b<ESC>u").leaves("‸a");
  }

  @Test
  void aRepeatedChangeOfNothingIsAnUndoStep() {
    assertThat(vi("ab").typing("cb<ESC>U.").typing("u").output()).doesNotContain("\007");
  }

  @Test
  void aPreservedPointDoesNotMoveTheMarkOfARecalledEntry() {
    vi("hello world", "set history-preserve-point on").typing("$k``").leaves("one tw‸o");
  }
}
