package org.twinline.readline.behaviour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.twinline.readline.Command;
import org.twinline.readline.Editor;
import org.twinline.readline.ReadRequest;
import org.twinline.readline.ReadResult;
import org.twinline.readline.keymap.Binding;
import org.twinline.readline.keymap.KeySequence;
import org.twinline.readline.keymap.Keymap;
import org.twinline.testkit.Typist;

class ApplicationCommandsTest {
  private static Typist withControlO(Command command) {
    return new Typist()
        .setUp(editor -> editor.define("mine", "A test's command.", command))
        .inputrc("C-o: mine");
  }

  @Test
  void aCommandGetsItsCountAndKeys() {
    withControlO(
            (editor, count) ->
                editor.insert(
                    count
                        + " "
                        + editor.hasArgument()
                        + " "
                        + editor.keys()
                        + " "
                        + editor.lastCommand()
                        + ";"))
        .typing("<C-o><M-4><C-o>")
        .leaves("1 false \\C-o ;4 true \\C-o mine;‸");
  }

  @Test
  void groupedEditsUndoAsOne() {
    withControlO(
            (editor, count) ->
                editor.undoGroup(
                    () -> {
                      editor.replace(0, 1, "<");
                      editor.setPoint(99);
                      editor.insert(">>");
                    }))
        .typing("abc<C-o>")
        .leaves("<bc>>‸")
        .typing("<C-_>")
        .leaves("a‸bc");
  }

  @Test
  void itsKillsJoinTheBuiltInOnes() {
    withControlO((editor, count) -> editor.kill(editor.point(), editor.point() - 1))
        .typing("one two<C-w><C-o><C-a><C-y>")
        .leaves(" two‸one");
  }

  @Test
  void itCanShowAMessageAndReadAKey() {
    withControlO(
            (editor, count) -> {
              editor.showMessage("Wrap in? ");
              editor.readKey(
                  key -> {
                    editor.clearMessage();
                    editor.replace(
                        0,
                        editor.line().length(),
                        Character.toString(key) + editor.line() + Character.toString(key));
                  });
            })
        .typing("ab<C-o>")
        .shows("Wrap in? ab")
        .typing("😀")
        .shows("> 😀ab😀");
  }

  @Test
  void itCanRunCommandsPushKeysAndAccept() {
    withControlO(
            (editor, count) -> {
              editor.run("backward-word", 2);
              editor.pushInput(KeySequence.parse("X\\C-m"));
            })
        .typing("a b c<C-o>")
        .accepted("a Xb c");
    withControlO(
            (editor, count) -> {
              editor.accept();
              editor.insert("!");
            })
        .typing("a<C-o>b")
        .accepted("a!")
        .leaves("b‸");
  }

  @Test
  void itCanChangeThePromptAndPrintBelow() {
    withControlO(
            (editor, count) -> {
              editor.printBelow("help\033");
              editor.setPrompt("two\nlines$ ");
            })
        .typing("ab<C-b><C-o>")
        .shows("> ab", "help^[", "two", "lines$ ab")
        .cursorAt(3, 8);
  }

  @Test
  void aNestedReadReturnsToTheOuterLine() {
    withControlO(
            (editor, count) ->
                editor.read(
                    ReadRequest.prompt("Insert: "),
                    result ->
                        editor.insert(result instanceof ReadResult.Line line ? line.text() : "?")))
        .history("old")
        .typing("ac<C-b><C-o><Up><C-u>b")
        .shows("Insert: b")
        .typing("<RET>")
        .shows("> abc")
        .typing("<C-o>x<C-c>")
        .leaves("ab?‸c")
        .typing("<C-_><RET>")
        .accepted("ac");
  }

  @Test
  void keymapsCanBeMadeAndSwitched() {
    withControlO((editor, count) -> editor.setKeymap("digits"))
        .setUp(
            editor -> {
              Keymap digits = editor.keymaps().emacs().copy();
              digits.bind(KeySequence.ofText("a"), new Binding.Macro(KeySequence.ofText("1")));
              editor.keymaps().add("digits", digits);
            })
        .typing("a<C-o>a<RET>a")
        .accepted("a1")
        .leaves("a‸");
  }

  @Test
  void itCanLendTheTerminal() {
    var typist = new Typist();
    List<Boolean> raw = new ArrayList<>();
    typist
        .editor()
        .define(
            "mine",
            "Lends.",
            (editor, count) -> editor.runOutside(() -> raw.add(typist.terminal().isRaw())));
    typist.inputrc("C-o: mine").typing("ab<C-o>").shows("> ab", "> ab");
    assertThat(raw).containsExactly(false);
    assertThat(typist.terminal().isRaw()).isTrue();
  }

  @Test
  void aSlowCommandCanNoticeTheInterruptKey() {
    var typist = new Typist();
    typist
        .editor()
        .define(
            "mine",
            "Waits.",
            (editor, count) -> {
              editor.insert(editor.isInterruptPending() + " ");
              typist.terminal().send("\003");
              editor.insert("" + editor.isInterruptPending());
            });
    assertThat(typist.inputrc("C-o: mine").typing("<C-o>").results())
        .containsExactly(new ReadResult.Interrupted("false true"));
  }

  @Test
  void unknownNamesAreRefused() {
    Editor editor = new Typist().editor();
    assertThatThrownBy(() -> editor.run("nope", 1)).hasMessageContaining("nope");
    assertThatThrownBy(() -> editor.setKeymap("nope")).hasMessageContaining("nope");
    assertThatThrownBy(() -> editor.define("two words", "", (e, count) -> {}))
        .hasMessageContaining("two words");
  }
}
