package org.twinline.inspector.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.twinline.inspector.look.LabelText;

/** Splits a terminal's output into text, controls and escape sequences, and says what each does. */
public final class Escapes {
  /** One piece of output, as it was sent and in plain words. */
  public record Piece(String sent, String meaning) {}

  private static final Pattern PIECE =
      Pattern.compile(
          "\033\\[(?<parameters>[0-?]*+)(?<command>[ -/]*+[@-~])"
              + "|\033\\](?<system>[^\007\033]*+)(?:\007|\033\\\\)"
              + "|\033[ -/]*+[0-~]"
              + "|\b++|\n++|\\p{Cc}|\\P{Cc}++");
  private static final List<String> COLORS =
      List.of("black", "red", "green", "yellow", "blue", "magenta", "cyan", "white");

  private Escapes() {}

  /** Returns the first pieces of some output, up to a limit. */
  public static List<Piece> of(String output, int limit) {
    List<Piece> pieces = new ArrayList<>();
    for (Matcher piece = PIECE.matcher(output); pieces.size() < limit && piece.find(); ) {
      String meaning;
      if (piece.group("command") != null) {
        meaning = sequence(piece.group("parameters"), piece.group("command"));
      } else if (piece.group("system") != null) {
        meaning = system(piece.group("system"));
      } else {
        meaning = simple(piece.group());
      }
      pieces.add(new Piece(piece.group(), meaning));
    }
    return pieces;
  }

  private static String simple(String sent) {
    return switch (sent.charAt(0)) {
      case '\007' -> "Ring the bell";
      case '\b' -> "Move left " + LabelText.count(sent.length(), "column");
      case '\t' -> "Move to the next tab stop";
      case '\n' -> sent.length() == 1 ? "Go to the next row" : "Go down " + sent.length() + " rows";
      case '\r' -> "Go to the start of the row";
      case '\033' -> escape(sent.substring(1));
      default ->
          Character.isISOControl(sent.charAt(0))
              ? "A control character"
              : "Write "
                  + LabelText.count(
                      sent.codePointCount(0, sent.length()),
                      sent.replace(" ", "").isEmpty() ? "space" : "character");
    };
  }

  private static String escape(String rest) {
    return switch (rest) {
      case "7" -> "Remember the cursor's place";
      case "8" -> "Return to the remembered place";
      case "=" -> "Make the keypad send its own codes";
      case ">" -> "Make the keypad send digits";
      case "M" -> "Move up a row, scrolling at the top";
      case "c" -> "Reset the terminal";
      case "(B" -> "Use the ASCII character set";
      default -> "An escape sequence";
    };
  }

  private static String system(String body) {
    return switch (body.replaceFirst("(?s);.*", "")) {
      case "0", "1", "2" -> "Set the window's title";
      case "7" -> "Report the working folder";
      case "8" -> body.endsWith(";") ? "End the link" : "Start a link";
      case "52" -> "Use the clipboard";
      case "133" -> "Mark a part of the prompt";
      default -> "A command for the terminal's window";
    };
  }

  private static String sequence(String parameters, String command) {
    String[] values = parameters.split(";", -1);
    int first = number(values[0]);
    int count = Math.max(1, first);
    return switch (command) {
      case "A" -> "Move up " + LabelText.count(count, "row");
      case "B" -> "Move down " + LabelText.count(count, "row");
      case "C" -> "Move right " + LabelText.count(count, "column");
      case "D" -> "Move left " + LabelText.count(count, "column");
      case "G" -> "Go to column " + count;
      case "H", "f" ->
          parameters.isEmpty()
              ? "Go to the top left corner"
              : "Go to row "
                  + count
                  + ", column "
                  + Math.max(1, values.length > 1 ? number(values[1]) : 1);
      case "J" -> first == 3 ? "Erase the scrollback" : erase(first, "screen");
      case "K" -> erase(first, "row");
      case "@" -> "Make room for " + LabelText.count(count, "character");
      case "P" -> "Delete " + LabelText.count(count, "character") + " and close the gap";
      case "X" -> "Blank " + LabelText.count(count, "character");
      case "L" -> "Insert " + LabelText.count(count, "row");
      case "M" -> "Delete " + LabelText.count(count, "row");
      case "h", "l" -> "Turn " + (command.equals("h") ? "on " : "off ") + mode(parameters);
      case "m" -> "Switch to " + rendition(values);
      case " q" ->
          "Make the cursor " + (first >= 5 ? "a bar" : first >= 3 ? "an underline" : "a block");
      default -> "A control sequence";
    };
  }

  private static String erase(int part, String what) {
    return switch (part) {
      case 0 -> "Erase to the end of the " + what;
      case 1 -> "Erase from the start of the " + what;
      default -> "Erase the whole " + what;
    };
  }

  private static String mode(String name) {
    return switch (name) {
      case "4" -> "insert mode";
      case "?1" -> "application cursor keys";
      case "?5" -> "the screen's flash";
      case "?7" -> "wrapping";
      case "?25" -> "the cursor";
      case "?1034" -> "the eight-bit Meta key";
      case "?1049" -> "the alternate screen";
      case "?2004" -> "bracketed paste";
      default -> "mode " + name;
    };
  }

  private static String rendition(String[] codes) {
    List<String> words = new ArrayList<>();
    for (int at = 0; at < codes.length; ) {
      int code = number(codes[at].replaceFirst(":.*", ""));
      words.add(attribute(code));
      // The numbers after 38 and 48 name the colour.
      boolean extended =
          (code == 38 || code == 48) && !codes[at].contains(":") && at + 1 < codes.length;
      at += !extended ? 1 : number(codes[at + 1]) == 5 ? 3 : 5;
    }
    return String.join(
        ", ", words.size() > 1 && number(codes[0]) == 0 ? words.subList(1, words.size()) : words);
  }

  private static String attribute(int code) {
    if (code % 10 < COLORS.size() && List.of(3, 4, 9, 10).contains(code / 10)) {
      String color = code == 90 ? "grey" : (code >= 90 ? "bright " : "") + COLORS.get(code % 10);
      return code / 10 == 3 || code / 10 == 9 ? color + " text" : color + " background";
    }
    return switch (code) {
      case 0 -> "plain text";
      case 1 -> "bold";
      case 2 -> "faint text";
      case 3 -> "italics";
      case 4 -> "underlining";
      case 7 -> "reverse video";
      case 22 -> "normal weight";
      case 23 -> "upright text";
      case 24 -> "no underlining";
      case 27 -> "normal video";
      case 38 -> "a chosen text colour";
      case 39 -> "the usual text colour";
      case 48 -> "a chosen background";
      case 49 -> "the usual background";
      default -> "style " + code;
    };
  }

  private static int number(String digits) {
    return digits.matches("\\d{1,9}") ? Integer.parseInt(digits) : 0;
  }
}
