package org.twinline.testkit;

import java.util.ArrayList;
import java.util.List;

/**
 * Spells keys as text: {@code one two<M-b><C-k><RET>}.
 *
 * <p>In angle brackets stand {@code C-} and {@code M-} chords, {@code RET TAB ESC DEL SPC LT GT Up
 * Down Left Right Home End Insert Delete PgUp PgDn S-TAB F1} to {@code F5}, {@code C-Left C-Right
 * M-Left M-Right C-Delete S-Up S-Down S-Left S-Right S-Home S-End C-S-Left C-S-Right S-RET C-RET},
 * and {@code <paste some text>}. {@code <>} is a pause.
 */
public final class Keys {
  private static final String PASTE = "paste ";

  private Keys() {}

  /**
   * Returns what a terminal sends: one string for each run of text and for each key in brackets.
   *
   * @throws IllegalArgumentException for an unknown key, or a bracket that is not closed
   */
  public static List<String> parse(String keys) {
    List<String> steps = new ArrayList<>();
    for (int at = 0; at < keys.length(); ) {
      int open = keys.indexOf('<', at);
      if (open < 0) {
        steps.add(keys.substring(at));
        break;
      }
      int close = keys.indexOf('>', open);
      if (close < 0) {
        throw new IllegalArgumentException(
            "No > closes the < at " + open + "; write <LT> to type one");
      }
      steps.add(keys.substring(at, open));
      steps.add(named(keys.substring(open + 1, close)));
      at = close + 1;
    }
    steps.removeIf(String::isEmpty);
    return steps;
  }

  private static String named(String name) {
    return switch (name) {
      case "RET" -> "\r";
      case "TAB" -> "\t";
      case "ESC" -> "\033";
      case "DEL" -> "\177";
      case "SPC" -> " ";
      case "LT" -> "<";
      case "GT" -> ">";
      case "Up" -> "\033[A";
      case "Down" -> "\033[B";
      case "Right" -> "\033[C";
      case "Left" -> "\033[D";
      case "Home" -> "\033[H";
      case "End" -> "\033[F";
      case "Insert" -> "\033[2~";
      case "Delete" -> "\033[3~";
      case "PgUp" -> "\033[5~";
      case "PgDn" -> "\033[6~";
      case "S-TAB" -> "\033[Z";
      case "F1" -> "\033OP";
      case "F2" -> "\033OQ";
      case "F3" -> "\033OR";
      case "F4" -> "\033OS";
      case "F5" -> "\033[15~";
      case "C-Right" -> "\033[1;5C";
      case "C-Left" -> "\033[1;5D";
      case "M-Right" -> "\033[1;3C";
      case "M-Left" -> "\033[1;3D";
      case "C-Delete" -> "\033[3;5~";
      case "S-Up" -> "\033[1;2A";
      case "S-Down" -> "\033[1;2B";
      case "S-Right" -> "\033[1;2C";
      case "S-Left" -> "\033[1;2D";
      case "S-Home" -> "\033[1;2H";
      case "S-End" -> "\033[1;2F";
      case "C-S-Right" -> "\033[1;6C";
      case "C-S-Left" -> "\033[1;6D";
      case "S-RET" -> "\033[27;2;13~";
      case "C-RET" -> "\033[27;5;13~";
      default -> chord(name);
    };
  }

  private static String chord(String name) {
    if (name.startsWith(PASTE)) {
      return "\033[200~" + name.substring(PASTE.length()) + "\033[201~";
    } else if (name.startsWith("M-")) {
      return "\033" + named(name.substring(2));
    } else if (name.startsWith("C-") && name.length() == 3) {
      return Character.toString(name.charAt(2) & 0x1f);
    } else if (name.codePointCount(0, name.length()) <= 1) {
      return name;
    }
    throw new IllegalArgumentException("There is no key named <" + name + ">");
  }
}
