package org.twinline.tty.internal.windows;

import org.twinline.tty.internal.windows.ConsoleEvent.KeyEvent;

/**
 * Turns the console's key events into what xterm sends, as the widgets do. A console that sends
 * escape sequences itself delivers them as plain characters, which pass through.
 */
final class KeyTranslator {
  private static final String ESC = "\033";
  private static final String CSI = "\033[";

  private static final int VK_CANCEL = 0x03;
  private static final int VK_BACK = 0x08;
  private static final int VK_TAB = 0x09;
  private static final int VK_CLEAR = 0x0c;
  private static final int VK_RETURN = 0x0d;
  private static final int VK_MENU = 0x12;
  private static final int VK_SPACE = 0x20;
  private static final int VK_PRIOR = 0x21;
  private static final int VK_NEXT = 0x22;
  private static final int VK_END = 0x23;
  private static final int VK_HOME = 0x24;
  private static final int VK_LEFT = 0x25;
  private static final int VK_UP = 0x26;
  private static final int VK_RIGHT = 0x27;
  private static final int VK_DOWN = 0x28;
  private static final int VK_INSERT = 0x2d;
  private static final int VK_DELETE = 0x2e;
  private static final int VK_NUMPAD0 = 0x60;
  private static final int VK_NUMPAD9 = 0x69;
  private static final int VK_F1 = 0x70;
  private static final int VK_F5 = 0x74;
  private static final int VK_F12 = 0x7b;
  private static final int VK_OEM_MINUS = 0xbd;

  /** The keys that an American keyboard labels {@code /}, {@code [}, {@code \} and {@code ]}. */
  private static final int VK_OEM_2 = 0xbf;

  private static final int VK_OEM_4 = 0xdb;
  private static final int VK_OEM_5 = 0xdc;
  private static final int VK_OEM_6 = 0xdd;

  private static final int[] F5_TO_F12 = {15, 17, 18, 19, 20, 21, 23, 24};

  private char highSurrogate;

  /** Returns the text that an event sends, which is empty for most releases and modifier keys. */
  String translate(KeyEvent key) {
    if (!key.down()) {
      // A character entered by its number, with Alt held, comes with the release of Alt.
      return key.code() == VK_MENU && key.character() != 0 ? text(key.character(), false) : "";
    }
    return pressed(key).repeat(Math.max(1, key.repeats()));
  }

  private String pressed(KeyEvent key) {
    int code = key.code();
    if (isPartOfAltCode(key)) {
      return "";
    }
    if (code >= VK_F1 && code <= VK_F12) {
      return code < VK_F5
          ? lettered(ESC + "O", (char) ('P' + code - VK_F1), key)
          : numbered(F5_TO_F12[code - VK_F5], key);
    }
    return switch (code) {
      case VK_CANCEL -> ""; // Ctrl-Break is always a signal.
      case VK_BACK -> meta(key.control() ? "\b" : "\177", key.alt());
      case VK_TAB -> key.shift() ? CSI + "Z" : meta("\t", key.alt());
      case VK_RETURN -> meta(key.character() == '\n' && !key.control() ? "\n" : "\r", key.alt());
      case VK_UP -> lettered(CSI, 'A', key);
      case VK_DOWN -> lettered(CSI, 'B', key);
      case VK_RIGHT -> lettered(CSI, 'C', key);
      case VK_LEFT -> lettered(CSI, 'D', key);
      case VK_HOME -> lettered(CSI, 'H', key);
      case VK_END -> lettered(CSI, 'F', key);
      case VK_INSERT -> numbered(2, key);
      case VK_DELETE -> numbered(3, key);
      case VK_PRIOR -> numbered(5, key);
      case VK_NEXT -> numbered(6, key);
      default -> character(key);
    };
  }

  private String character(KeyEvent key) {
    char typed = key.character();
    if (key.control() && key.code() == VK_SPACE) {
      return meta("\0", key.alt());
    }
    if (typed != 0) {
      // Windows reports AltGr as Ctrl and Alt. What it types is text.
      return text(typed, key.alt() && (!key.control() || typed < ' '));
    }
    boolean altGr =
        (key.state() & KeyEvent.RIGHT_ALT) != 0 && (key.state() & KeyEvent.LEFT_CTRL) != 0;
    // AltGr with no character is a dead key, or a key that the layout leaves empty.
    int control = key.control() && !altGr ? controlCharacter(key) : -1;
    return control < 0 ? "" : meta(Character.toString(control), key.alt());
  }

  /** Returns what Ctrl sends with a key for which Windows gives no character, or -1. */
  private static int controlCharacter(KeyEvent key) {
    int code = key.code();
    if (code >= 'A' && code <= 'Z') {
      return code & 0x1f;
    }
    return switch (code) {
      case '2' -> 0;
      case '3', VK_OEM_4 -> 0x1b;
      case '4', VK_OEM_5 -> 0x1c;
      case '5', VK_OEM_6 -> 0x1d;
      case '6' -> 0x1e;
      case '7', VK_OEM_MINUS -> 0x1f;
      case '8' -> 0x7f;
      case VK_OEM_2 -> key.shift() ? 0x7f : 0x1f;
      default -> -1;
    };
  }

  /** With Num Lock off, the keypad's digits come as cursor keys that are not marked enhanced. */
  private static boolean isPartOfAltCode(KeyEvent key) {
    int code = key.code();
    boolean keypad =
        (code >= VK_NUMPAD0 && code <= VK_NUMPAD9)
            || (!key.enhanced()
                && (code == VK_INSERT
                    || code == VK_CLEAR
                    || (code >= VK_PRIOR && code <= VK_DOWN)));
    return keypad && key.alt() && !key.control() && !key.shift();
  }

  /** A character beyond U+FFFF comes as two events. Half of one becomes U+FFFD. */
  private String text(char unit, boolean alt) {
    char high = highSurrogate;
    highSurrogate = Character.isHighSurrogate(unit) ? unit : 0;
    if (Character.isLowSurrogate(unit)) {
      return meta(high == 0 ? "\ufffd" : "" + high + unit, alt);
    }
    return (high == 0 ? "" : "\ufffd") + (highSurrogate == 0 ? meta("" + unit, alt) : "");
  }

  private static String lettered(String plainPrefix, char letter, KeyEvent key) {
    return (modifiers(key) == 1 ? plainPrefix : CSI + "1;" + modifiers(key)) + letter;
  }

  private static String numbered(int number, KeyEvent key) {
    return CSI + number + (modifiers(key) == 1 ? "" : ";" + modifiers(key)) + "~";
  }

  private static int modifiers(KeyEvent key) {
    return 1 + (key.shift() ? 1 : 0) + (key.alt() ? 2 : 0) + (key.control() ? 4 : 0);
  }

  private static String meta(String text, boolean alt) {
    return alt ? ESC + text : text;
  }
}
