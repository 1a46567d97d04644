package org.twinline.readline.keymap;

/** The default bindings of the escape sequences that cursor and editing keys send. */
final class TerminalKeys {
  private TerminalKeys() {}

  static void bind(String terminalType, Keymap emacs, Keymap viInsert, Keymap viCommand) {
    for (Keymap map : new Keymap[] {emacs, viInsert, viCommand}) {
      bindCursorKeys(map);
      bindEditingKeys(map, terminalType);
      // GNU leaves this out of vi's command mode, where pasted text then runs as commands.
      map.bind("\\e[200~", "bracketed-paste-begin");
    }
  }

  private static void bindCursorKeys(Keymap map) {
    bindCursorKey(map, "A", "previous-history");
    bindCursorKey(map, "B", "next-history");
    bindCursorKey(map, "C", "forward-char");
    bindCursorKey(map, "D", "backward-char");
    bindCursorKey(map, "H", "beginning-of-line");
    bindCursorKey(map, "F", "end-of-line");
    map.bind("\\e[1;3C", "forward-word");
    map.bind("\\e[1;5C", "forward-word");
    map.bind("\\e[1;3D", "backward-word");
    map.bind("\\e[1;5D", "backward-word");
    map.bind("\\e[3;5~", "kill-word");
  }

  private static void bindCursorKey(Keymap map, String letter, String commandName) {
    map.bind("\\e[".concat(letter), commandName);
    map.bind("\\eO".concat(letter), commandName);
  }

  /** GNU Readline takes these from terminfo. The families here cover the terminals in use. */
  private static void bindEditingKeys(Keymap map, String type) {
    if (type.startsWith("dumb")
        || type.equals("emacs")
        || type.startsWith("vt1")
        || type.equals("ansi")) {
      return;
    }
    map.bind("\\e[2~", "overwrite-mode");
    map.bind("\\e[3~", "delete-char");
    map.bind("\\e[5~", "history-search-backward");
    map.bind("\\e[6~", "history-search-forward");
    if (type.startsWith("rxvt") || type.startsWith("Eterm")) {
      map.bind("\\e[7~", "beginning-of-line");
      map.bind("\\e[8~", "end-of-line");
    } else if (type.startsWith("screen")
        || type.startsWith("tmux")
        || type.startsWith("linux")
        || type.startsWith("putty")
        || type.startsWith("cygwin")
        || type.equals("st")
        || type.startsWith("st-")) {
      map.bind("\\e[1~", "beginning-of-line");
      map.bind("\\e[4~", "end-of-line");
    }
  }
}
