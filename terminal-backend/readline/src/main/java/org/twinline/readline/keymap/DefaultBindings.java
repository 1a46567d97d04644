package org.twinline.readline.keymap;

/** The default bindings of single keys. {@link TerminalKeys} adds the escape sequences. */
final class DefaultBindings {
  private DefaultBindings() {}

  static Keymap emacs(Keymap meta, Keymap controlX) {
    Keymap map = Keymap.selfInserting();
    map.bindPrefix(KeySequence.parse("\\e"), meta);
    map.bindPrefix(KeySequence.parse("\\C-x"), controlX);
    each(map, "\\C-@", "set-mark");
    each(map, "\\C-a", "beginning-of-line");
    each(map, "\\C-b", "backward-char");
    each(map, "\\C-d", "delete-char");
    each(map, "\\C-e", "end-of-line");
    each(map, "\\C-f", "forward-char");
    each(map, "\\C-g", "abort");
    each(map, "\\C-h\\C-?", "backward-delete-char");
    each(map, "\\C-i", "complete");
    each(map, "\\C-j\\C-m", "accept-line");
    each(map, "\\C-k", "kill-line");
    each(map, "\\C-l", "clear-screen");
    each(map, "\\C-n", "next-history");
    each(map, "\\C-o", "operate-and-get-next");
    each(map, "\\C-p", "previous-history");
    each(map, "\\C-q\\C-v", "quoted-insert");
    each(map, "\\C-r", "reverse-search-history");
    each(map, "\\C-s", "forward-search-history");
    each(map, "\\C-t", "transpose-chars");
    each(map, "\\C-u", "unix-line-discard");
    each(map, "\\C-w", "unix-word-rubout");
    each(map, "\\C-y", "yank");
    each(map, "\\C-]", "character-search");
    each(map, "\\C-_", "undo");
    return map;
  }

  static Keymap emacsMeta() {
    var map = new Keymap();
    // Escape O begins the cursor keys.
    each(map, "ABCDEFGHIJKLMNPQRSTUVWXYZ", "do-lowercase-version");
    each(map, "\\C-g", "abort");
    each(map, "\\C-h\\C-?", "backward-kill-word");
    each(map, "\\C-i", "tab-insert");
    each(map, "\\C-j\\C-m", "vi-editing-mode");
    each(map, "\\C-l", "clear-display");
    each(map, "\\C-rr", "revert-line");
    each(map, "\\C-y", "yank-nth-arg");
    each(map, "\\e", "complete");
    each(map, "\\C-]", "character-search-backward");
    each(map, " ", "set-mark");
    each(map, "#", "insert-comment");
    each(map, "&~", "tilde-expand");
    each(map, "*", "insert-completions");
    each(map, "-0123456789", "digit-argument");
    each(map, "._", "yank-last-arg");
    each(map, "<", "beginning-of-history");
    each(map, "=?", "possible-completions");
    each(map, ">", "end-of-history");
    each(map, "\\\\", "delete-horizontal-space");
    each(map, "b", "backward-word");
    each(map, "c", "capitalize-word");
    each(map, "d", "kill-word");
    each(map, "f", "forward-word");
    each(map, "l", "downcase-word");
    each(map, "n", "non-incremental-forward-search-history");
    each(map, "p", "non-incremental-reverse-search-history");
    each(map, "t", "transpose-words");
    each(map, "u", "upcase-word");
    each(map, "y", "yank-pop");
    each(map, "x", "execute-named-command");
    return map;
  }

  static Keymap emacsControlX() {
    var map = new Keymap();
    map.bindRange('A', 'Z', new Binding.Command("do-lowercase-version"));
    each(map, "\\C-g", "abort");
    each(map, "\\C-r", "re-read-init-file");
    each(map, "\\C-u", "undo");
    each(map, "\\C-x", "exchange-point-and-mark");
    each(map, "(", "start-kbd-macro");
    each(map, ")", "end-kbd-macro");
    each(map, "e", "call-last-kbd-macro");
    each(map, "\\C-?", "backward-kill-line");
    return map;
  }

  static Keymap viInsert() {
    var map = new Keymap();
    map.bindRange(1, 0xFF, new Binding.Command("self-insert"));
    each(map, "\\e", "vi-movement-mode");
    each(map, "\\C-d", "vi-eof-maybe");
    each(map, "\\C-h\\C-?", "backward-delete-char");
    each(map, "\\C-i", "complete");
    each(map, "\\C-j\\C-m", "accept-line");
    each(map, "\\C-n", "menu-complete");
    each(map, "\\C-p", "menu-complete-backward");
    each(map, "\\C-r", "reverse-search-history");
    each(map, "\\C-s", "forward-search-history");
    each(map, "\\C-t", "transpose-chars");
    each(map, "\\C-u", "unix-line-discard");
    each(map, "\\C-v", "quoted-insert");
    each(map, "\\C-w", "vi-unix-word-rubout");
    each(map, "\\C-y", "yank");
    each(map, "\\C-_", "vi-undo");
    return map;
  }

  static Keymap viCommand() {
    var map = new Keymap();
    // A spare Escape is silent, and the key after it keeps its meaning.
    map.bind(KeySequence.parse("\\e"), new Binding.Macro(KeySequence.EMPTY));
    each(map, "\\C-d", "vi-eof-maybe");
    each(map, "\\C-e", "emacs-editing-mode");
    each(map, "\\C-g", "abort");
    each(map, "\\C-hh", "backward-char");
    each(map, "\\C-j\\C-m", "accept-line");
    each(map, "\\C-k", "kill-line");
    each(map, "\\C-l", "clear-screen");
    each(map, "\\C-n+j", "next-history");
    each(map, "\\C-p-k", "previous-history");
    each(map, "\\C-q\\C-v", "quoted-insert");
    each(map, "\\C-r", "reverse-search-history");
    each(map, "\\C-s", "forward-search-history");
    each(map, "\\C-t", "transpose-chars");
    each(map, "\\C-u", "unix-line-discard");
    each(map, "\\C-w", "vi-unix-word-rubout");
    each(map, "\\C-y", "yank");
    each(map, "\\C-_u", "vi-undo");
    each(map, " l", "forward-char");
    each(map, "#", "insert-comment");
    each(map, "$", "end-of-line");
    each(map, "%", "vi-match");
    each(map, "&", "vi-tilde-expand");
    each(map, "*=\\\\", "vi-complete");
    each(map, ",;FTft", "vi-char-search");
    each(map, ".", "vi-redo");
    each(map, "/?", "vi-search");
    each(map, "0", "beginning-of-line");
    each(map, "123456789", "vi-arg-digit");
    each(map, "A", "vi-append-eol");
    each(map, "Bb", "vi-prev-word");
    each(map, "Cc", "vi-change-to");
    each(map, "Dd", "vi-delete-to");
    each(map, "Ee", "vi-end-word");
    each(map, "G", "vi-fetch-history");
    each(map, "I", "vi-insert-beg");
    each(map, "Nn", "vi-search-again");
    each(map, "Pp", "vi-put");
    each(map, "R", "vi-replace");
    each(map, "Ss", "vi-subst");
    each(map, "U", "revert-line");
    each(map, "Ww", "vi-next-word");
    each(map, "X", "vi-rubout");
    each(map, "Yy", "vi-yank-to");
    each(map, "^", "vi-first-print");
    each(map, "_", "vi-yank-arg");
    each(map, "`", "vi-goto-mark");
    each(map, "a", "vi-append-mode");
    each(map, "i", "vi-insertion-mode");
    each(map, "m", "vi-set-mark");
    each(map, "r", "vi-change-char");
    each(map, "x", "vi-delete");
    each(map, "|", "vi-column");
    each(map, "~", "vi-change-case");
    return map;
  }

  /** Binds each of several single keys to one command. */
  private static void each(Keymap map, String keys, String commandName) {
    var command = new Binding.Command(commandName);
    for (byte key : KeyNotation.parse(keys)) {
      map.bindRange(key, key, command);
    }
  }
}
