package org.twinline.readline.internal.inputrc;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.keymap.KeySequence;

/** Keys spelled in words, such as {@code Meta-Control-h} and {@code Rubout}. */
final class KeyNames {
  private static final List<String> MODIFIERS = List.of("control", "ctrl", "c", "meta", "m");

  private KeyNames() {}

  /** Returns the key's bytes, or null if the name is no key's. */
  static @Nullable KeySequence parse(String name) {
    boolean control = false;
    boolean meta = false;
    String rest = name;
    for (int hyphen = rest.indexOf('-'); hyphen > 0; hyphen = rest.indexOf('-')) {
      // GNU Readline tolerates \C-o without its quotes, and people rely on that.
      String modifier =
          rest.substring(rest.startsWith("\\") ? 1 : 0, hyphen).toLowerCase(Locale.ROOT);
      if (!MODIFIERS.contains(modifier)) {
        return null;
      }
      control |= modifier.startsWith("c");
      meta |= modifier.startsWith("m");
      rest = rest.substring(hyphen + 1);
    }
    int key = character(rest);
    if (key < 0 || (control && key >= 0x80)) {
      return null;
    }
    String text = Character.toString(control ? key & 0x1F : key);
    return KeySequence.ofText(meta ? "\u001B".concat(text) : text);
  }

  private static int character(String name) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "del", "rubout" -> 0x7F;
      case "esc", "escape" -> 0x1B;
      case "lfd", "newline" -> '\n';
      case "ret", "return" -> '\r';
      case "spc", "space" -> ' ';
      case "tab" -> '\t';
      default -> name.codePointCount(0, name.length()) == 1 ? name.codePointAt(0) : -1;
    };
  }
}
