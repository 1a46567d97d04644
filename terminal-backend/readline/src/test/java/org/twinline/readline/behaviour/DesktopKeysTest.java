package org.twinline.readline.behaviour;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.twinline.readline.ReadResult;
import org.twinline.readline.Readline;
import org.twinline.readline.keymap.KeySequence;
import org.twinline.readline.keymap.Keymap;
import org.twinline.readline.settings.Setting;
import org.twinline.readline.trace.TraceEvent;
import org.twinline.testkit.FakeTerminal;
import org.twinline.testkit.Typist;

class DesktopKeysTest {
  private final Typist typist = new Typist().inputrc("set desktop-keys on");

  @Test
  void typingReplacesTheSelection() {
    typist.typing("one two<C-S-Left>x").leaves("one x‸").typing("<C-z>").leaves("one two‸");
  }

  @Test
  void backspaceAndDeleteRemoveOnlyTheSelection() {
    typist.typing("abcdef<S-Left><S-Left><DEL>").leaves("abcd‸");
    typist.typing("<Home><S-Right><Delete>").leaves("‸bcd");
  }

  @Test
  void aSelectionGrowsAndShrinksAroundItsAnchor() {
    typist.typing("abcdef<Left><Left><Left><S-Home><S-End><S-Left>x").leaves("abcx‸f");
  }

  @Test
  void anArrowCollapsesTheSelectionToItsEdge() {
    typist
        .typing("abcd<S-Left><S-Left><Right>x")
        .leaves("abcdx‸")
        .typing("<C-a><Left>y")
        .leaves("y‸abcdx");
  }

  @Test
  void shiftWithUpAndDownSelectsRows() {
    typist.typing("<paste ab\ncd\nef><Left><S-Up><S-Up><S-Down>x").leaves("ab\ncx‸f");
  }

  @Test
  void cutCopyAndPasteUseTheKillRingOnATty() {
    typist.typing("one two<C-S-Left><C-x><Home><C-v>").leaves("two‸one ");
    typist.typing("<C-a><C-c><End><C-v>").leaves("twoone twoone ‸");
  }

  @Test
  void aPasteReplacesTheSelectionAndIsNotSelectedItself() {
    typist.typing("old<C-a><paste new>").leaves("new‸");
    assertThat(typist.editor().isRegionActive()).isFalse();
    typist.typing("er").leaves("newer‸");
  }

  @Test
  void controlCInterruptsWhenNothingIsSelected() {
    typist.typing("ab<S-Left><C-c><End><C-c>");
    assertThat(typist.results()).containsExactly(new ReadResult.Interrupted("ab"));
  }

  @Test
  void redoFollowsUndoUntilTheNextEdit() {
    typist.typing("one two<C-h><C-h><C-z><C-z><C-y>").leaves("one ‸").typing("<C-y>").leaves("‸");
    typist.typing("<C-z>x<C-y>").leaves("one x‸").rings();
  }

  @Test
  void theUsersOwnBindingWins() {
    typist.inputrc("\"\\C-a\": beginning-of-line").typing("ab<C-a>x").leaves("x‸ab");
  }

  @Test
  void anInputrcRebindsTheKeySet() {
    typist
        .inputrc("set keymap twinline-desktop", "\"\\C-t\": select-all", "set keymap emacs")
        .typing("ab<C-t>x")
        .leaves("x‸");
  }

  @Test
  void theKeysWorkInViMode() {
    typist.inputrc("set editing-mode vi").typing("abc<S-Left><C-x><Home><C-v>").leaves("c‸ab");
  }

  @Test
  void withoutTheVariableTheKeysAreGnus() {
    new Typist().typing("ab<C-a>x<C-k><C-y><C-h>").leaves("xa‸");
  }

  @Test
  void aWidgetsClipboardIsUsedAndItLearnsTheBoundKeys() {
    var clipboard = new FakeDesktop();
    var screen = new FakeTerminal(20, 4);
    Readline readline = clipboard.start(screen, builder -> builder.set(Setting.DESKTOP_KEYS, true));
    screen.send("one two\033[1;6D\030\026");
    readline.processInput();
    assertThat(clipboard.copied).containsExactly("two");
    assertThat(clipboard.pastesRequested).isEqualTo(1);
    assertThat(readline.editor().line()).hasToString("one ");
    assertThat(clipboard.isBound.test("\033[1;2D".getBytes(UTF_8))).isTrue();
    assertThat(clipboard.isBound.test("\033[15~".getBytes(UTF_8))).isFalse();
  }

  @Test
  void aTraceNamesTheKeySetAndShowsTheSelection() {
    List<TraceEvent> events = new ArrayList<>();
    typist.typing("ab").readline().addTraceListener(events::add);
    typist.typing("<C-a>");
    assertThat(events.get(0).keymapPath()).containsExactly("twinline-desktop");
    assertThat(events.get(0).command()).isEqualTo("select-all");
    assertThat(events.get(0).state().regionActive()).isTrue();
  }

  @Test
  void theActiveKeymapHasBothKeySets() {
    Keymap active = typist.editor().activeKeymap();
    assertThat(active.keysFor("cut-selection")).contains(KeySequence.parse("\\C-x"));
    assertThat(active.keysFor("forward-word")).contains(KeySequence.parse("\\ef"));
    assertThat(active.keysFor("exchange-point-and-mark")).isEmpty();
  }

  @Test
  void escapeEndsTheSelectionAndIsNoPrefixAfterAPause() {
    typist.typing("ab<C-a><ESC>cd<ESC><S-Left>x<M-b>").leaves("‸abcx");
    typist.inputrc("set editing-mode vi").typing("<ESC>x").leaves("‸bcx");
  }
}
