package org.twinline.readline.internal.engine;

import java.util.List;
import org.twinline.readline.keymap.Binding;
import org.twinline.readline.keymap.KeySequence;
import org.twinline.readline.keymap.Keymap;
import org.twinline.readline.terminal.SpecialKeys;

/** The only keys of a masked read. The user's and the application's commands never see a secret. */
final class MaskedKeymap {
  private MaskedKeymap() {}

  static Keymap create(SpecialKeys special) {
    var keymap = new Keymap();
    for (int key = ' '; key <= 0xff; key++) {
      bind(keymap, key, "self-insert");
    }
    bind(keymap, '\t', "self-insert");
    keymap.bind("\\r", "accept-line");
    keymap.bind("\\n", "accept-line");
    keymap.bind("\\C-a", "beginning-of-line");
    keymap.bind("\\C-e", "end-of-line");
    keymap.bind("\\C-b", "backward-char");
    keymap.bind("\\C-f", "forward-char");
    keymap.bind("\\C-d", "delete-char");
    keymap.bind("\\C-k", "kill-line");
    keymap.bind("\\C-l", "clear-screen");
    keymap.bind("\\C-h", "backward-delete-char");
    keymap.bind("\\d", "backward-delete-char");
    bind(keymap, special.erase(), "backward-delete-char");
    bind(keymap, special.eraseLine(), "unix-line-discard");
    bind(keymap, special.eraseWord(), "unix-word-rubout");
    bind(keymap, special.literalNext(), "quoted-insert");
    for (String introducer : List.of("\\e[", "\\eO")) {
      keymap.bind(introducer, "skip-csi-sequence");
      keymap.bind(introducer + "C", "forward-char");
      keymap.bind(introducer + "D", "backward-char");
      keymap.bind(introducer + "H", "beginning-of-line");
      keymap.bind(introducer + "F", "end-of-line");
    }
    keymap.bind("\\e[3~", "delete-char");
    keymap.bind("\\e[200~", "bracketed-paste-begin");
    return keymap;
  }

  /** With desktop keys, a password is pasted as in any text field. */
  static void addPasteKeys(Keymap keymap) {
    keymap.bind("\\C-v", "paste-from-clipboard");
    keymap.bind("\\e[27;9;118~", "paste-from-clipboard");
  }

  private static void bind(Keymap keymap, int key, String command) {
    if (key != SpecialKeys.NONE) {
      keymap.bind(KeySequence.of((byte) key), new Binding.Command(command));
    }
  }
}
