package org.twinline.shell.internal;

import org.twinline.readline.keymap.Binding;
import org.twinline.readline.keymap.KeySequence;
import org.twinline.readline.keymap.Keymap;
import org.twinline.readline.keymap.Keymaps;

/** Bash's default keys for the commands of this module. */
public final class BashKeys {
  private static final String EMACS =
      """
      \\e\\C-f shell-forward-word
      \\e\\C-b shell-backward-word
      \\e\\C-d shell-kill-word
      \\e\\C-t shell-transpose-words
      \\e. insert-last-argument
      \\e_ insert-last-argument
      \\e/ complete-filename
      \\e~ complete-username
      \\e$ complete-variable
      \\e@ complete-hostname
      \\e! complete-command
      \\C-x/ possible-filename-completions
      \\C-x~ possible-username-completions
      \\C-x$ possible-variable-completions
      \\C-x@ possible-hostname-completions
      \\C-x! possible-command-completions
      \\e\\C-i dynamic-complete-history
      \\e{ complete-into-braces
      \\eg glob-complete-word
      \\C-x* glob-expand-word
      \\C-xg glob-list-expansions
      \\e^ history-expand-line
      \\e\\C-e shell-expand-line
      \\C-x\\C-v display-shell-version
      \\C-x\\C-e edit-and-execute-command
      """;

  private BashKeys() {}

  public static void bind(Keymaps keymaps) {
    EMACS.lines().forEach(line -> bind(keymaps.emacs(), line));
    bind(keymaps.viCommand(), "v vi-edit-and-execute-command");
  }

  private static void bind(Keymap keymap, String line) {
    int gap = line.indexOf(' ');
    KeySequence keys = KeySequence.parse(line.substring(0, gap));
    if (keymap.origin(keys) == null) {
      keymap.bind(keys, new Binding.Command(line.substring(gap + 1)));
    }
  }
}
