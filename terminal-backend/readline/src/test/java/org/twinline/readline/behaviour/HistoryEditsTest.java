package org.twinline.readline.behaviour;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.twinline.readline.Editor;
import org.twinline.testkit.Typist;

/** What becomes of edits to recalled entries, as in GNU Readline 8.3. */
class HistoryEditsTest {
  private static Typist typist(String... inputrc) {
    return new Typist().history("abc", "one two three", "xyz").inputrc(inputrc);
  }

  @Test
  void anEditCanBeUndoneAfterAVisitToAnotherEntry() {
    typist().typing("<Up><DEL><Up><Down><C-_>").leaves("xyz‸");
  }

  @Test
  void anEditOutlastsAnUndoListThatWasAddedToAndDropped() {
    Typist typist = typist().typing("<Up>1<Down><Up>2");
    typist.readline().edit(Editor::clearUndo);
    typist.typing("<RET><Up><Up>").leaves("xyz1‸").typing("<C-_>").leaves("xyz1‸");
    typist.typing("<RET>").accepted("xyz12", "xyz1");
  }

  @Test
  void anInterruptedSearchLeavesTheEntryThatItStartedFrom() {
    typist()
        .typing("<Up><Up>!<Up><Down><C-r>ab<C-c><Up><Up>")
        .leaves("one two three!‸")
        .typing("<C-_>")
        .leaves("one two three‸");
  }

  @Test
  void anApplicationsEditDuringASearchLeavesUndoIntact() {
    Typist typist = typist().typing("new<C-r>");
    typist.readline().edit(editor -> editor.insert("zz"));
    typist.typing("<C-g>").leaves("new‸").typing("<C-_>").leaves("‸");
  }

  @Test
  void startingASearchCommitsTheEdit() {
    typist().typing("<Up><DEL><C-r><C-g><C-_>").leaves("xy‸").rings();
  }

  @Test
  void soDoesTryingToPassTheOldestEntry() {
    typist().typing("<M-LT><DEL><C-p><C-_>").leaves("ab‸").rings();
  }

  @Test
  void anEditFromAnEarlierVisitIsNotCommitted() {
    typist().typing("<Up><DEL><Up><Down><C-r><C-j><C-_>").leaves("xyz‸");
  }

  @Test
  void aCommittedEditOutlastsItsAcceptance() {
    typist().typing("<M-LT><DEL><C-p><RET><M-LT>").leaves("ab‸").typing("<C-_>").leaves("abc‸");
  }

  @Test
  void acceptingUndoesOnlyWhatCameAfterTheCommit() {
    var typist = typist().typing("<Up>a<C-r><C-g>b<RET><Up><Up>").leaves("xyza‸");
    assertThat(typist.editor().history().get(2)).isEqualTo("xyz");
  }

  @Test
  void theNewLineKeepsTheMarkOfTheEntryBeforeIt() {
    typist().typing("hello<Up><C-b><C-@><Down><C-x><C-x>").leaves("he‸llo");
  }

  @Test
  void endOfHistoryDoesNotSetThePreservedPoint() {
    typist("set history-preserve-point on")
        .typing("<Up><Up><C-b><M-GT><Up><Up>")
        .leaves("one two three‸");
  }

  @Test
  void aPrefixSearchSetsIt() {
    typist("set history-preserve-point on").typing("o<C-e>n<C-b><PgUp><C-e><Down>").leaves("x‸yz");
  }

  @Test
  void entriesKeepTheirNumbersWhenOlderOnesAreDropped() {
    String[] inputrc = {"set history-size 3", "\"\\eOP\": fetch-history"};
    typist(inputrc).typing("g<RET><M-3><F1>").leaves("xyz‸");
    typist(inputrc).typing("g<RET><M-3><C-o>").leaves("xyz‸");
    typist("set history-size 3", "set editing-mode vi").typing("g<RET><ESC>3G").leaves("‸xyz");
  }

  @Test
  void aViSearchCommitsTheEditsOfTheEntryThatItFinds() {
    typist("set editing-mode vi").typing("<ESC>kkxjj/two<RET>u").leaves("‸ne two three").rings();
  }
}
