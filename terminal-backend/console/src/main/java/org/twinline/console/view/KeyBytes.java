package org.twinline.console.view;

import java.util.EnumSet;
import java.util.Set;
import org.twinline.console.keys.Chord;
import org.twinline.console.keys.Held;
import org.twinline.console.keys.KeyCodes;
import org.twinline.emulator.InputEncoder;
import org.twinline.emulator.Key;
import org.twinline.emulator.Modifier;

/** Translates the toolkits' keys into the emulator's. */
final class KeyBytes {
  private KeyBytes() {}

  /** Returns what a chord sends. For a key that types a character, that is on a US layout. */
  static byte[] of(Chord chord, InputEncoder encoder) {
    if (KeyCodes.isSpecial(chord.code())) {
      return encoder.key(key(chord.code()), modifiers(chord.held()));
    }
    int character = KeyCodes.character(chord.code(), chord.held().shift());
    return character == 0 ? new byte[0] : encoder.character(character, modifiers(chord.held()));
  }

  static Set<Modifier> modifiers(Held held) {
    Set<Modifier> modifiers = EnumSet.noneOf(Modifier.class);
    if (held.shift()) {
      modifiers.add(Modifier.SHIFT);
    }
    if (held.alt()) {
      modifiers.add(Modifier.ALT);
    }
    if (held.control()) {
      modifiers.add(Modifier.CONTROL);
    }
    return modifiers;
  }

  private static Key key(int code) {
    return switch (code) {
      case KeyCodes.BACKSPACE -> Key.BACKSPACE;
      case KeyCodes.TAB -> Key.TAB;
      case KeyCodes.ENTER -> Key.ENTER;
      case KeyCodes.ESCAPE -> Key.ESCAPE;
      case KeyCodes.PAGE_UP -> Key.PAGE_UP;
      case KeyCodes.PAGE_DOWN -> Key.PAGE_DOWN;
      case KeyCodes.END -> Key.END;
      case KeyCodes.HOME -> Key.HOME;
      case KeyCodes.LEFT -> Key.LEFT;
      case KeyCodes.UP -> Key.UP;
      case KeyCodes.RIGHT -> Key.RIGHT;
      case KeyCodes.DOWN -> Key.DOWN;
      case KeyCodes.DELETE -> Key.DELETE;
      case KeyCodes.INSERT -> Key.INSERT;
      case KeyCodes.BEGIN -> Key.BEGIN;
      default -> Key.valueOf(KeyCodes.name(code));
    };
  }
}
