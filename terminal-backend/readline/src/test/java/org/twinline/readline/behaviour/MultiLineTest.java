package org.twinline.readline.behaviour;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinline.readline.Indenter;
import org.twinline.readline.ReadRequest;
import org.twinline.readline.Readline;
import org.twinline.readline.completion.Completer;
import org.twinline.testkit.FakeTerminal;
import org.twinline.testkit.Typist;

class MultiLineTest {
  private static final ReadRequest SQL =
      ReadRequest.prompt("> ").validator(text -> text.endsWith(";"));
  private static final ReadRequest CODE =
      ReadRequest.prompt("> ")
          .validator(text -> text.replace("{", "").length() == text.replace("}", "").length())
          .indenter(Indenter.brackets("  "));

  private static Typist rows(String mode) {
    return new Typist()
        .request(SQL)
        .inputrc("set edit-by-row on", "set editing-mode " + mode)
        .typing("one<RET>  two<RET>three<Up>");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\033\r", "\033[13;2u", "\033[27;2;13~"})
  void altOrShiftWithEnterAlwaysBreaksTheLine(String key) {
    new Typist().request(SQL).sending("a;" + key).typing("b<C-a>").leaves("‸a;\nb").accepted();
  }

  @Test
  void altEnterStillSwitchesToViInAnOrdinaryRead() {
    new Typist().typing("ab<M-RET><ESC>x").leaves("‸a");
  }

  @Test
  void anApplicationKeepsItsOwnAltEnter() {
    new Typist()
        .request(SQL)
        .setUp(editor -> editor.keymap().bind("\\e\\r", "beginning-of-line"))
        .typing("a<M-RET>")
        .leaves("‸a");
  }

  @Test
  void escapeThenEnterStillAcceptsInVi() {
    new Typist().request(SQL).inputrc("set editing-mode vi").sending("a;\033\r").accepted("a;");
  }

  @Test
  void controlEnterAcceptsAnIncompleteText() {
    new Typist().request(SQL).typing("a<C-RET>b<C-x><RET>").accepted("a", "b");
  }

  @Test
  void lineCommandsActOnTheRow() {
    rows("emacs")
        .typing("<Home>")
        .leaves("one\n‸  two\nthree")
        .typing("<C-e>")
        .leaves("one\n  two‸\nthree");
    rows("emacs")
        .typing("<C-b><C-k>")
        .leaves("one\n  tw‸\nthree")
        .typing("<C-k>")
        .leaves("one\n  tw‸three");
    rows("emacs").typing("<C-u>").leaves("one\n‸\nthree").typing("<C-u>").leaves("one‸\nthree");
  }

  @Test
  void lineCommandsActOnTheEntryByDefault() {
    new Typist().request(SQL).typing("a<RET>b<C-a>").leaves("‸a\nb").typing("<C-k>").leaves("‸");
  }

  @Test
  void visLineCommandsActOnTheRow() {
    rows("vi")
        .typing("<ESC>^")
        .leaves("one\n  ‸two\nthree")
        .typing("$")
        .leaves("one\n  tw‸o\nthree");
    rows("vi").typing("<ESC>0D").leaves("one\n‸\nthree");
    rows("vi").typing("<ESC>Ix<ESC>Ay").leaves("one\nx  twoy‸\nthree");
    rows("vi").typing("<ESC>ccx").leaves("one\nx‸\nthree");
    rows("vi").typing("<ESC>ddp").leaves("one\nthree\n‸  two");
    rows("vi").typing("<ESC>jyykkP").leaves("‸three\none\n  two\nthree");
  }

  @Test
  void rowsAreIndentedAndAClosingBracketDedents() {
    new Typist()
        .request(CODE)
        .typing("a {<RET>b {<RET>f(\"(\")<RET>}<RET>}<RET>")
        .accepted("a {\n  b {\n    f(\"(\")\n  }\n}");
  }

  @Test
  void tabIndentsAtTheStartOfARow() {
    new Typist()
        .request(CODE)
        .typing("{<RET><DEL><DEL><TAB>")
        .leaves("{\n  ‸")
        .typing("<TAB>")
        .leaves("{\n    ‸");
  }

  @Test
  void continuationPromptsKnowTheirRow() {
    new Typist()
        .request(SQL.continuationPrompts((text, row) -> row + 1 + " "))
        .typing("a<RET>b<RET>c<Up><Up><RET>")
        .shows("> a", "2", "3 b", "4 c");
  }

  @Test
  void pairsCloseStepOverAndEraseTogether() {
    var typist = new Typist().inputrc("set auto-pairs on");
    typist.typing("f(\"").leaves("f(\"‸\")").typing("it's\")").leaves("f(\"it's\")‸");
    typist.typing("[<DEL>").leaves("f(\"it's\")‸").typing("<C-a>(").leaves("(‸f(\"it's\")");
  }

  @Test
  void aBlockIsTypedTheSameWithPairs() {
    new Typist()
        .request(CODE)
        .inputrc("set auto-pairs on")
        .typing("a {<RET>")
        .leaves("a {\n  ‸\n}")
        .typing("b()<RET>}<RET>")
        .accepted("a {\n  b()\n}");
  }

  @Test
  void aBurstIsAPasteWithItsTabsAndBreaks() {
    var typist =
        new Typist()
            .request(CODE)
            .inputrc("set detect-paste on")
            .setUp(editor -> editor.setCompleter(Completer.words("alpha")));
    typist.sending("\ta\tb {\r\n\tc\r}").leaves("\ta\tb {\n\tc\n}‸");
    typist.typing("<SPC>a<TAB><RET>").accepted("\ta\tb {\n\tc\n} alpha ");
  }

  @Test
  void theTextIsEditedInTheApplicationsEditor() {
    var screen = new FakeTerminal(40, 6);
    Readline readline =
        Readline.builder(screen)
            .withoutInputrc()
            .textEditor(
                (file, environment) ->
                    Files.writeString(file, Files.readString(file) + "from t;\r\n"))
            .open();
    readline.start(SQL, result -> {});
    screen.send("select é\030\005");
    readline.processInput();
    assertThat(readline.editor().line()).hasToString("select é\nfrom t;");
  }

  @Test
  void withoutAnEditorTheTextStays() {
    new Typist()
        .request(SQL)
        .typing("a<M-e>")
        .leaves("a‸")
        .shows(
            "> a",
            "cannot edit the text: the application has no text editor for this terminal",
            "> a");
  }

  @Test
  void aBreakWithinAnyEmptyPairOpensARow() {
    new Typist()
        .request(SQL.indenter(Indenter.brackets("  ")))
        .typing("t ()<Left><RET>")
        .leaves("t (\n  ‸\n)");
  }
}
