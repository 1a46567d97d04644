package org.twinline.emulator;

import java.util.Set;
import org.twinline.emulator.control.Mode;
import org.twinline.emulator.control.ModeSet;

/** What each key sends: xterm's PC-style keys, or those of the terminfo entry for the others. */
final class KeyEncoder {
  private static final String ESC = "\033";
  private static final String CSI = "\033[";
  private static final String SS3 = "\033O";

  /** In application mode each of these sends SS3 and its own code plus 0x40. */
  private static final String KEYPAD = "0123456789*+,-./\r";

  private final TerminalType type;
  private final ModeSet modes;

  KeyEncoder(TerminalType type, ModeSet modes) {
    this.type = type;
    this.modes = modes;
  }

  String key(Key key, Set<Modifier> held) {
    return switch (key) {
      case ENTER -> control('\r', modes.has(Mode.NEW_LINE) ? "\r\n" : "\r", held);
      case ESCAPE -> control('\033', ESC, held);
      case TAB -> tab(held);
      case BACKSPACE -> backspace(held);
      case UP -> cursor('A', held);
      case DOWN -> cursor('B', held);
      case RIGHT -> cursor('C', held);
      case LEFT -> cursor('D', held);
      case HOME -> cursor('H', held);
      case END -> cursor('F', held);
      case BEGIN -> cursor('E', held);
      case INSERT -> type == TerminalType.ANSI ? CSI + "L" : numbered(2, held);
      case DELETE -> modes.has(Mode.DELETE_SENDS_DEL) ? meta("\177", held) : numbered(3, held);
      case PAGE_UP -> numbered(5, held);
      case PAGE_DOWN -> numbered(6, held);
      case F1 -> function('P', held);
      case F2 -> function('Q', held);
      case F3 -> function('R', held);
      case F4 -> function('S', held);
      case F5 -> function(15, 't', held);
      case F6 -> function(17, 'u', held);
      case F7 -> function(18, 'v', held);
      case F8 -> function(19, 'l', held);
      case F9 -> function(20, 'w', held);
      case F10 -> function(21, 'x', held);
      case F11 -> numbered(23, held);
      case F12 -> numbered(24, held);
      default -> keypad(KEYPAD.charAt(key.compareTo(Key.KEYPAD_0)), held);
    };
  }

  String character(int codePoint, Set<Modifier> held) {
    boolean control = held.contains(Modifier.CONTROL);
    int sent = control ? controlOf(codePoint) : codePoint;
    boolean spelledOut =
        switch (modes.otherKeys()) {
          case 1 -> control && sent == codePoint;
          case 2 ->
              control
                  || held.contains(Modifier.ALT)
                  || (held.contains(Modifier.SHIFT) && hasControl(codePoint));
          default -> false;
        };
    return spelledOut && parameter(held) > 1
        ? otherKey(codePoint, held)
        : meta(Character.toString(sent), held);
  }

  private String tab(Set<Modifier> held) {
    boolean back = held.contains(Modifier.SHIFT) && type != TerminalType.VT100;
    return back ? CSI + "Z" : control('\t', "\t", held);
  }

  private String backspace(Set<Modifier> held) {
    boolean sendsBackspace = modes.has(Mode.BACKARROW_KEY) != held.contains(Modifier.CONTROL);
    char code = sendsBackspace ? '\b' : '\177';
    return modes.otherKeys() == 2 && held.contains(Modifier.ALT)
        ? otherKey(code, held)
        : meta(String.valueOf(code), held);
  }

  private String control(char code, String plain, Set<Modifier> held) {
    return modes.otherKeys() > 0 && parameter(held) > 1 ? otherKey(code, held) : meta(plain, held);
  }

  private String cursor(char letter, Set<Modifier> held) {
    if (modes.has(Mode.ANSI) && parameter(held) == 1) {
      boolean application = modes.has(Mode.CURSOR_KEYS) && type != TerminalType.ANSI;
      return (application ? SS3 : CSI) + letter;
    }
    return function(letter, held);
  }

  private String function(char letter, Set<Modifier> held) {
    if (!modes.has(Mode.ANSI)) {
      return ESC + letter;
    }
    return parameter(held) > 1 ? CSI + "1;" + parameter(held) + letter : SS3 + letter;
  }

  private String function(int number, char vt100Letter, Set<Modifier> held) {
    return type == TerminalType.VT100 ? SS3 + vt100Letter : numbered(number, held);
  }

  private String numbered(int number, Set<Modifier> held) {
    return CSI + number + (parameter(held) > 1 ? ";" + parameter(held) : "") + "~";
  }

  private String keypad(char typed, Set<Modifier> held) {
    // Num Lock is taken to be on, and in xterm it overrides application mode.
    boolean numLock =
        type == TerminalType.XTERM_256COLOR && modes.has(Mode.NUM_LOCK) && modes.has(Mode.ANSI);
    if (modes.has(Mode.APPLICATION_KEYPAD) && type != TerminalType.ANSI && !numLock) {
      return (modes.has(Mode.ANSI) ? SS3 : ESC + "?") + (char) (typed + 0x40);
    }
    return typed == '\r' ? key(Key.ENTER, held) : meta(String.valueOf(typed), held);
  }

  private String otherKey(int codePoint, Set<Modifier> held) {
    return CSI + "27;" + parameter(held) + ";" + codePoint + "~";
  }

  private int parameter(Set<Modifier> held) {
    if (type != TerminalType.XTERM_256COLOR) {
      return 1;
    }
    return 1
        + (held.contains(Modifier.SHIFT) ? 1 : 0)
        + (held.contains(Modifier.ALT) ? 2 : 0)
        + (held.contains(Modifier.CONTROL) ? 4 : 0);
  }

  private static String meta(String keys, Set<Modifier> held) {
    return held.contains(Modifier.ALT) ? ESC + keys : keys;
  }

  /** At level 2 xterm reports Shift alone for these, and for no other characters. */
  private static boolean hasControl(int c) {
    return c == ' ' || (c >= '@' && c <= '~');
  }

  private static int controlOf(int c) {
    return switch (c) {
      case ' ', '2' -> 0;
      case '3', '4', '5', '6', '7' -> c - '3' + 0x1B;
      case '8', '?' -> 0x7F;
      case '/' -> 0x1F;
      default -> c >= '@' && c <= '~' ? c & 0x1F : c;
    };
  }
}
