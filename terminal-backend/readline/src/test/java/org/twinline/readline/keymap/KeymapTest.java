package org.twinline.readline.keymap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.twinline.readline.keymap.KeySequence.parse;

import org.junit.jupiter.api.Test;
import org.twinline.readline.keymap.Binding.Command;

class KeymapTest {
  private final Keymaps keymaps = Keymaps.standard();
  private final Keymap emacs = keymaps.emacs();

  @Test
  void aLongerBindingShadowsAShorterOneUntilItIsUnbound() {
    emacs.bind("\\C-axy", "undo");
    assertThat(emacs.binding(1)).isEqualTo(new Command("beginning-of-line"));
    assertThat(emacs.prefix(1).prefix('x').binding('y')).isEqualTo(new Command("undo"));

    emacs.unbind("\\C-axy");
    assertThat(emacs.prefix(1)).isNull();
    assertThat(emacs.binding(1)).isEqualTo(new Command("beginning-of-line"));
  }

  @Test
  void aNamedLevelStaysWhenItIsEmptied() {
    keymaps.get("emacs-ctlx").bindings().keySet().forEach(key -> emacs.unbind("\\C-x" + key));
    assertThat(keymaps.get("emacs-ctlx").isEmpty()).isTrue();
    assertThat(emacs.prefix(0x18)).isSameAs(keymaps.get("emacs-ctlx"));
  }

  @Test
  void findsAndUnbindsACommandsKeys() {
    assertThat(emacs.keysFor("undo")).containsExactly(parse("\\C-x\\C-u"), parse("\\C-_"));
    emacs.unbindCommand("undo");
    assertThat(emacs.keysFor("undo")).isEmpty();
  }

  @Test
  void copiesAndStandardSetsShareNothing() {
    emacs.copy().bind("\\ef", "undo");
    Keymaps.standard().emacs().bind("\\ef", "undo");
    assertThat(emacs.lookup(parse("\\ef"))).isEqualTo(new Command("forward-word"));
  }

  @Test
  void aKeymapMayLeadBackToItself() {
    var keymap = new Keymap();
    keymap.bind("a", "undo");
    keymap.bindPrefix(parse("b"), keymap);
    assertThat(keymap.copy().lookup(parse("bba"))).isEqualTo(new Command("undo"));
    assertThat(keymap.bindings()).containsOnlyKeys(parse("a"));
  }

  @Test
  void homeFollowsTheTerminalType() {
    assertThat(Keymaps.standard("tmux-256color").viInsert().lookup(parse("\\e[1~")))
        .isEqualTo(new Command("beginning-of-line"));
    assertThat(emacs.lookup(parse("\\e[1~"))).isNull();
  }

  @Test
  void namesApplicationsKeymapsButKeepsTheBuiltInNames() {
    var pager = new Keymap();
    keymaps.add("less", pager);
    keymaps.add("Pager", pager);
    assertThat(keymaps.get("PAGER")).isSameAs(pager);
    assertThat(keymaps.get("less")).isNull();
    assertThat(keymaps.nameOf(keymaps.get("vi-move"))).isEqualTo("vi-command");
    assertThatIllegalArgumentException().isThrownBy(() -> keymaps.add("vi", pager));
    assertThatIllegalArgumentException().isThrownBy(() -> keymaps.add("mine", emacs));
  }
}
