package org.twinline.console.keys;

import java.util.HashMap;
import java.util.Map;

/** Virtual key codes. AWT's {@code VK_} constants and JavaFX's {@code KeyCode} agree on them. */
public final class KeyCodes {
  public static final int UNKNOWN = 0;
  public static final int BACKSPACE = 0x08;
  public static final int TAB = 0x09;
  public static final int ENTER = 0x0a;
  public static final int CLEAR = 0x0c;
  public static final int SHIFT = 0x10;
  public static final int CONTROL = 0x11;
  public static final int ALT = 0x12;
  public static final int ESCAPE = 0x1b;
  public static final int SPACE = 0x20;
  public static final int PAGE_UP = 0x21;
  public static final int PAGE_DOWN = 0x22;
  public static final int END = 0x23;
  public static final int HOME = 0x24;
  public static final int LEFT = 0x25;
  public static final int UP = 0x26;
  public static final int RIGHT = 0x27;
  public static final int DOWN = 0x28;
  public static final int F1 = 0x70;
  public static final int F12 = 0x7b;
  public static final int DELETE = 0x7f;
  public static final int INSERT = 0x9b;
  public static final int CONTEXT_MENU = 0x20d;
  public static final int BEGIN = 0xff58;
  public static final int ALT_GRAPH = 0xff7e;

  private static final int KEYPAD_0 = 0x60;
  private static final int KEYPAD_ADD = 0x6b;
  private static final int KEYPAD_SUBTRACT = 0x6d;
  private static final int KEYPAD_UP = 0xe0;
  private static final int LESS = 0x99;
  private static final int BACK_QUOTE = 0xc0;
  private static final int QUOTE = 0xde;
  private static final int PLUS = 0x209;

  private static final String UNSHIFTED = "1234567890-=[]\\;,./`' +";
  private static final String SHIFTED = "!@#$%^&*()_+{}|:<>?~\" *";
  private static final Map<Integer, String> NAMES = names();

  private KeyCodes() {}

  private static Map<Integer, String> names() {
    var names = new HashMap<Integer, String>();
    for (int code = 0; code <= QUOTE; code++) {
      if (character(code, false) != 0) {
        names.put(code, Character.toString(Character.toUpperCase(character(code, false))));
      }
    }
    String[] fromSpace = {
      "Space", "PageUp", "PageDown", "End", "Home", "Left", "Up", "Right", "Down"
    };
    for (int i = 0; i < fromSpace.length; i++) {
      names.put(SPACE + i, fromSpace[i]);
    }
    for (int code = F1; code <= F12; code++) {
      names.put(code, "F" + (code - F1 + 1));
    }
    names.putAll(Map.of(BACKSPACE, "Backspace", TAB, "Tab", ENTER, "Enter", ESCAPE, "Escape"));
    names.putAll(Map.of(DELETE, "Delete", INSERT, "Insert", PLUS, "Plus", CONTEXT_MENU, "Menu"));
    return Map.copyOf(names);
  }

  /** Returns the key's name in a chord, or "" if it has none. */
  public static String name(int code) {
    return NAMES.getOrDefault(code, "");
  }

  static int named(String name) {
    for (Map.Entry<Integer, String> entry : NAMES.entrySet()) {
      if (entry.getValue().equalsIgnoreCase(name)) {
        return entry.getKey();
      }
    }
    return UNKNOWN;
  }

  /** Returns the main keyboard's twin of a keypad key that shortcuts or the cursor use. */
  static int withoutKeypad(int code) {
    return switch (code) {
      case KEYPAD_0 -> '0';
      case KEYPAD_ADD -> PLUS;
      case CLEAR -> BEGIN;
      case KEYPAD_SUBTRACT -> '-';
      case KEYPAD_UP -> UP;
      case KEYPAD_UP + 1 -> DOWN;
      case KEYPAD_UP + 2 -> LEFT;
      case KEYPAD_UP + 3 -> RIGHT;
      default -> code;
    };
  }

  /** Returns whether the key is Shift, Ctrl, Alt or AltGr. */
  static boolean isModifier(int code) {
    return (code >= SHIFT && code <= ALT) || code == ALT_GRAPH;
  }

  /** Returns what the key types on a US layout, or 0. The keypad's keys give 0. */
  public static int character(int code, boolean shift) {
    if (isLetter(code)) {
      return shift ? code : Character.toLowerCase(code);
    }
    if (code == LESS) {
      // European keyboards have a key of its own for the angle brackets.
      return shift ? '>' : '<';
    }
    int index =
        switch (code) {
          case BACK_QUOTE -> UNSHIFTED.indexOf('`');
          case QUOTE -> UNSHIFTED.indexOf('\'');
          case PLUS -> UNSHIFTED.indexOf('+');
          case '`', '\'', '+' -> -1;
          default -> UNSHIFTED.indexOf(code);
        };
    return index < 0 ? 0 : (shift ? SHIFTED : UNSHIFTED).charAt(index);
  }

  public static boolean isLetter(int code) {
    return code >= 'A' && code <= 'Z';
  }

  /** Returns whether the key has bytes of its own, whatever the layout. */
  public static boolean isSpecial(int code) {
    return (code >= PAGE_UP && code <= DOWN)
        || (code >= F1 && code <= F12)
        || switch (code) {
          case BACKSPACE, TAB, ENTER, ESCAPE, DELETE, INSERT, BEGIN -> true;
          default -> false;
        };
  }
}
