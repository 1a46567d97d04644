package org.twinline.readline.internal.inputrc;

import java.util.Locale;
import java.util.Set;

/** The commands that Bash adds to Readline's, which many an inputrc binds. */
final class BashCommands {
  private static final Set<String> NAMES =
      Set.of(
          "alias-expand-line",
          "bash-vi-complete",
          "complete-command",
          "complete-filename",
          "complete-hostname",
          "complete-into-braces",
          "complete-username",
          "complete-variable",
          "dabbrev-expand",
          "display-shell-version",
          "dynamic-complete-history",
          "edit-and-execute-command",
          "glob-complete-word",
          "glob-expand-word",
          "glob-list-expansions",
          "history-and-alias-expand-line",
          "history-expand-line",
          "insert-last-argument",
          "magic-space",
          "possible-command-completions",
          "possible-filename-completions",
          "possible-hostname-completions",
          "possible-username-completions",
          "possible-variable-completions",
          "shell-backward-kill-word",
          "shell-backward-word",
          "shell-expand-line",
          "shell-forward-word",
          "shell-kill-word",
          "shell-transpose-words",
          "spell-correct-word",
          "vi-edit-and-execute-command");

  private BashCommands() {}

  static boolean contains(String name) {
    return NAMES.contains(name.toLowerCase(Locale.ROOT));
  }
}
