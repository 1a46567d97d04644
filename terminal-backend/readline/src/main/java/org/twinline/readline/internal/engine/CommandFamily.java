package org.twinline.readline.internal.engine;

import java.util.HashMap;
import java.util.Map;

/** The index from the name of each built-in command to the family that defines it. */
enum CommandFamily {
  ARGUMENT(
      """
      digit-argument universal-argument
      """),
  COMPLETION(
      """
      complete delete-char-or-list export-completions insert-completions menu-complete
      menu-complete-backward old-menu-complete possible-completions
      """),
  DUMP(
      """
      dump-functions dump-macros dump-variables
      """),
  EXTENSIONS(
      """
      accept-as-is copy-or-interrupt copy-selection cut-selection edit-in-editor
      insert-line-break menu-accept menu-close menu-next menu-next-page menu-previous
      menu-previous-page open-completion-menu open-history-picker paste-from-clipboard redo
      select-all select-backward-char select-backward-word select-forward-char
      select-forward-word select-next-row select-none
      select-previous-row select-to-line-end
      select-to-line-start
      """),
  HISTORY(
      """
      accept-line beginning-of-history end-of-history fetch-history next-history
      operate-and-get-next previous-history
      """),
  INSERT(
      """
      bracketed-paste-begin insert-comment overwrite-mode quoted-insert self-insert tab-insert
      """),
  KILL(
      """
      backward-kill-line backward-kill-word copy-backward-word copy-forward-word
      copy-region-as-kill kill-line kill-region kill-whole-line kill-word unix-filename-rubout
      unix-line-discard unix-word-rubout yank yank-pop
      """),
  MACRO(
      """
      call-last-kbd-macro end-kbd-macro print-last-kbd-macro start-kbd-macro
      """),
  MISCELLANEOUS(
      """
      abort arrow-key-prefix do-lowercase-version emacs-editing-mode execute-named-command
      prefix-meta re-read-init-file skip-csi-sequence tty-status
      """),
  MOVING(
      """
      backward-byte backward-char backward-word beginning-of-line character-search
      character-search-backward clear-display clear-screen end-of-line exchange-point-and-mark
      forward-byte forward-char forward-word next-screen-line previous-screen-line
      redraw-current-line set-mark
      """),
  SEARCH(
      """
      forward-search-history history-search-backward history-search-forward
      history-substring-search-backward history-substring-search-forward
      non-incremental-forward-search-history non-incremental-forward-search-history-again
      non-incremental-reverse-search-history non-incremental-reverse-search-history-again
      reverse-search-history
      """),
  TEXT(
      """
      backward-delete-char capitalize-word delete-char delete-horizontal-space downcase-word
      forward-backward-delete-char revert-line tilde-expand transpose-chars transpose-words undo
      upcase-word
      """),
  VI(
      """
      vi-append-eol vi-append-mode vi-arg-digit vi-bWord vi-back-to-indent vi-backward-bigword
      vi-backward-word vi-bword vi-change-case vi-change-char vi-change-to vi-char-search
      vi-column vi-complete vi-delete vi-delete-to vi-eWord vi-editing-mode vi-end-bigword
      vi-end-word vi-eof-maybe vi-eword vi-fWord vi-fetch-history vi-first-print
      vi-forward-bigword vi-forward-word vi-fword vi-goto-mark vi-insert-beg vi-insertion-mode
      vi-match vi-movement-mode vi-next-word vi-overstrike vi-overstrike-delete vi-prev-word
      vi-put vi-redo vi-replace vi-rubout vi-search vi-search-again vi-set-mark vi-subst
      vi-tilde-expand vi-undo vi-unix-word-rubout vi-yank-arg vi-yank-pop vi-yank-to
      """),
  YANK_ARGUMENT(
      """
      yank-last-arg yank-nth-arg
      """);

  private final String names;

  CommandFamily(String names) {
    this.names = names;
  }

  static Map<String, CommandFamily> byCommandName() {
    Map<String, CommandFamily> index = new HashMap<>();
    for (CommandFamily family : values()) {
      for (String name : family.names.replace('\n', ' ').split(" ", -1)) {
        if (!name.isEmpty()) {
          index.put(name, family);
        }
      }
    }
    return index;
  }
}
