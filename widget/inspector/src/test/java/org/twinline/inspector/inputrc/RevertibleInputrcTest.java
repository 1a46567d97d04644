package org.twinline.inspector.inputrc;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.twinline.readline.Editor;
import org.twinline.readline.keymap.Binding;
import org.twinline.readline.keymap.KeySequence;
import org.twinline.readline.settings.EditingMode;
import org.twinline.readline.settings.Setting;
import org.twinline.testkit.Typist;

class RevertibleInputrcTest {
  private final Editor editor = new Typist().editor();
  private final RevertibleInputrc trial = new RevertibleInputrc();

  private List<Object> everything() {
    List<Object> all = new ArrayList<>();
    Setting.all().forEach(setting -> all.add(editor.settings().get(setting)));
    editor.keymaps().names().forEach(name -> all.add(editor.keymaps().get(name).bindings()));
    all.add(editor.keymaps().emacs().isPrefix(KeySequence.parse("\\C-o")));
    all.add(editor.keymaps().emacs().origin(KeySequence.parse("\\C-k")));
    return all;
  }

  @Test
  void anEmptyTextTakesEverythingBack() {
    editor.parseInputrc("set enable-active-region off\nC-t: undo");
    List<Object> before = everything();
    String text =
        """
        "\\C-oab": "macro"
        C-k: kill-line
        C-t: yank
        "\\ez": undo
        set enable-bracketed-paste off
        set prefer-visible-bell on
        set editing-mode vi
        set keymap vi-command
        "x": undo
        """;
    assertThat(trial.apply(editor, text, "rc")).isEmpty();
    assertThat(everything()).isNotEqualTo(before);
    trial.apply(editor, "", "rc");
    assertThat(everything()).isEqualTo(before);
  }

  @Test
  void aChangeFromElsewhereStaysAndViBindingsGoToInsertMode() {
    trial.apply(editor, "set bell-style none", "rc");
    editor.settings().set(Setting.EDITING_MODE, EditingMode.VI);
    editor.setKeymap("vi-command");
    trial.apply(editor, "C-o: undo", "rc");
    assertThat(editor.keymaps().viInsert().lookup(KeySequence.parse("\\C-o")))
        .isEqualTo(new Binding.Command("undo"));
  }
}
