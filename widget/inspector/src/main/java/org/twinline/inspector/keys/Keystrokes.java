package org.twinline.inspector.keys;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.keymap.KeySequence;

/** Works out which keys made an xterm send some bytes. */
public final class Keystrokes {
  private static final String PASTE_START = "\033[200~";
  private static final String PASTE_END = "\033[201~";
  private static final Pattern FUNCTION_KEY =
      Pattern.compile("\033[\\[O](\\d{0,3})(?:;(\\d{1,2}))?([A-DFHP-SZ~])");

  /** A character with modifiers, as xterm's modifyOtherKeys sends it, or else as CSI u. */
  private static final Pattern MODIFIED_KEY =
      Pattern.compile("\033\\[(?:27;(\\d{1,2});(\\d{1,3})~|(\\d{1,3});(\\d{1,2})u)");

  private Keystrokes() {}

  /**
   * Splits bytes that arrived together into keystrokes.
   *
   * @param vi whether Escape before a character is a key of its own, and not Alt
   */
  public static List<Keystroke> of(KeySequence keys, boolean vi) {
    // One char for each byte, so that patterns can read them.
    String bytes = new String(keys.toBytes(), ISO_8859_1);
    List<Keystroke> found = new ArrayList<>();
    for (int at = 0; at < bytes.length(); ) {
      Keystroke key = next(bytes, at, vi);
      found.add(key);
      at += key.bytes().length();
    }
    return found;
  }

  /** Returns whether a keymap's name is one of vi mode's. */
  public static boolean isVi(String keymap) {
    return keymap.equals("vi") || keymap.startsWith("vi-");
  }

  /** Returns a byte's usual name: {@code ESC}, {@code ^A}, {@code x}, or nothing beyond ASCII. */
  public static String byteName(int value) {
    return switch (value) {
      case 0x1b -> "ESC";
      case ' ' -> "SPC";
      case 0x7f -> "DEL";
      default ->
          value < ' ' ? "^" + (char) (value + '@') : value < 0x80 ? Character.toString(value) : "";
    };
  }

  private static Keystroke next(String bytes, int at, boolean vi) {
    if (bytes.startsWith(PASTE_START, at)) {
      int end = bytes.indexOf(PASTE_END, at);
      return key(
          List.of("Paste"),
          bytes.substring(at, end < 0 ? bytes.length() : end + PASTE_END.length()));
    }
    Matcher modified = MODIFIED_KEY.matcher(bytes).region(at, bytes.length());
    if (modified.lookingAt()) {
      boolean xterm = modified.group(1) != null;
      List<String> caps = modifiers(modified.group(xterm ? 1 : 4), false);
      char code = (char) Integer.parseInt(modified.group(xterm ? 2 : 3));
      String cap =
          code < 0x80 ? character(String.valueOf(code), 0).toString() : String.valueOf(code);
      caps.add(cap.length() == 1 ? cap.toUpperCase(Locale.ROOT) : cap);
      return key(caps, modified.group());
    }
    Matcher function = FUNCTION_KEY.matcher(bytes).region(at, bytes.length());
    if (function.lookingAt()) {
      return key(functionKey(function), function.group());
    }
    if (bytes.charAt(at) != '\033' || vi || at + 1 == bytes.length()) {
      return character(bytes, at);
    }
    Keystroke plain = next(bytes, at + 1, true);
    List<String> caps = new ArrayList<>(plain.caps());
    int first = plain.bytes().get(0);
    if (first >= 'A' && first <= 'Z') {
      caps.add(0, "Shift");
    } else if (first >= 'a' && first <= 'z') {
      caps.set(0, Character.toString(Character.toUpperCase(first)));
    }
    caps.add(caps.indexOf("Ctrl") + 1, "Alt");
    return key(caps, bytes.substring(at, at + 1 + plain.bytes().length()));
  }

  private static Keystroke character(String bytes, int at) {
    char first = bytes.charAt(at);
    int end = at + 1;
    while (first >= 0xc0 && end < bytes.length() && (bytes.charAt(end) & 0xc0) == 0x80) {
      end++;
    }
    String sent = bytes.substring(at, end);
    List<String> caps =
        switch (first) {
          case 0 -> List.of("Ctrl", "Space");
          case '\t' -> List.of("Tab");
          case '\r' -> List.of("Enter");
          case 0x1b -> List.of("Esc");
          case ' ' -> List.of("Space");
          case 0x7f -> List.of("Backspace");
          default ->
              first < ' '
                  ? List.of("Ctrl", Character.toString(first + '@'))
                  : List.of(new String(sent.getBytes(ISO_8859_1), UTF_8));
        };
    return key(caps, sent);
  }

  private static List<String> modifiers(@Nullable String parameter, boolean shift) {
    int held = parameter == null ? 0 : Math.max(0, Integer.parseInt(parameter) - 1);
    List<String> caps = new ArrayList<>();
    if ((held & 4) != 0) {
      caps.add("Ctrl");
    }
    if ((held & 2) != 0) {
      caps.add("Alt");
    }
    if ((held & 1) != 0 || shift) {
      caps.add("Shift");
    }
    return caps;
  }

  private static List<String> functionKey(Matcher sequence) {
    char last = sequence.group(3).charAt(0);
    List<String> caps = modifiers(sequence.group(2), last == 'Z');
    caps.add(
        switch (last) {
          case 'A' -> "↑";
          case 'B' -> "↓";
          case 'C' -> "→";
          case 'D' -> "←";
          case 'F' -> "End";
          case 'H' -> "Home";
          case 'Z' -> "Tab";
          case '~' -> numberedKey(Integer.parseInt("0" + sequence.group(1)));
          default -> "F" + (last - 'P' + 1);
        });
    return caps;
  }

  private static String numberedKey(int number) {
    return switch (number) {
      case 1, 7 -> "Home";
      case 2 -> "Insert";
      case 3 -> "Delete";
      case 4, 8 -> "End";
      case 5 -> "PgUp";
      case 6 -> "PgDn";
      case 11, 12, 13, 14, 15 -> "F" + (number - 10);
      case 17, 18, 19, 20, 21 -> "F" + (number - 11);
      case 23, 24 -> "F" + (number - 12);
      default -> "Key " + number;
    };
  }

  private static Keystroke key(List<String> caps, String bytes) {
    return new Keystroke(List.copyOf(caps), KeySequence.of(bytes.getBytes(ISO_8859_1)));
  }
}
