package org.twinline.readline.keymap;

/**
 * The default keys of Twinline's own features. In xterm's sequences the modifier 2 is Shift, 3 is
 * Alt, 5 is Ctrl and 9 is Cmd; Shift adds one to each of the others.
 */
final class ExtensionBindings {
  private ExtensionBindings() {}

  static Keymap desktop() {
    var map = new Keymap();
    bind(map, "select-backward-char", "\\e[1;2D");
    bind(map, "select-forward-char", "\\e[1;2C");
    bind(map, "select-backward-word", "\\e[1;6D", "\\e[1;4D");
    bind(map, "select-forward-word", "\\e[1;6C", "\\e[1;4C");
    bind(map, "select-previous-row", "\\e[1;2A");
    bind(map, "select-next-row", "\\e[1;2B");
    bind(map, "select-to-line-start", "\\e[1;2H", "\\e[1;6H", "\\e[1;10D");
    bind(map, "select-to-line-end", "\\e[1;2F", "\\e[1;6F", "\\e[1;10C");
    bind(map, "beginning-of-line", "\\e[1;9D");
    bind(map, "end-of-line", "\\e[1;9C");
    bind(map, "select-all", "\\C-a", "\\e[27;9;97~");
    bind(map, "select-none", "\\e");
    bind(map, "cut-selection", "\\C-x", "\\e[27;9;120~", "\\e[3;2~");
    bind(map, "copy-or-interrupt", "\\C-c");
    bind(map, "copy-selection", "\\e[27;9;99~", "\\e[2;5~");
    bind(map, "paste-from-clipboard", "\\C-v", "\\e[27;9;118~");
    bind(map, "undo", "\\C-z", "\\e[27;9;122~");
    bind(map, "redo", "\\C-y", "\\e[27;9;121~", "\\e[27;6;90~", "\\e[27;10;90~");
    bind(map, "backward-kill-word", "\\C-h", "\\e[27;5;8~", "\\e[27;5;127~", "\\e[127;5u");
    return map;
  }

  static Keymap multiLine() {
    var map = new Keymap();
    bind(
        map,
        "insert-line-break",
        "\\e\\r",
        "\\e\\n",
        "\\e[13;2u",
        "\\e[27;2;13~",
        "\\e[13;3u",
        "\\e[27;3;13~");
    bind(map, "accept-as-is", "\\C-x\\r", "\\e[13;5u", "\\e[27;5;13~");
    bind(map, "edit-in-editor", "\\C-x\\C-e", "\\ee");
    return map;
  }

  static Keymap menu() {
    var map = new Keymap();
    bind(map, "menu-next", "\\t", "\\C-n", "\\e[B", "\\eOB");
    bind(map, "menu-previous", "\\e[Z", "\\C-p", "\\e[A", "\\eOA");
    bind(map, "menu-next-page", "\\e[6~");
    bind(map, "menu-previous-page", "\\e[5~");
    bind(map, "menu-accept", "\\r");
    bind(map, "menu-close", "\\e", "\\C-g");
    return map;
  }

  private static void bind(Keymap map, String command, String... keys) {
    for (String key : keys) {
      map.bind(key, command);
    }
  }
}
