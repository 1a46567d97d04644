package org.twinline.readline.settings;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.keymap.KeySequence;

/** The ways in which an inputrc spells a variable's value. */
enum Syntax {
  FLAG("on or off"),
  NUMBER("a number"),
  /** A number, where a negative one means 0. */
  COUNT("a number"),
  /** A number, where every negative one means -1. */
  LIMIT("a number"),
  BELL("none, visible or audible"),
  MODE("emacs or vi"),
  MATCHING("prefix, substring or fuzzy"),
  KEYMAP("a keymap's name"),
  LITERAL("some text"),
  ESCAPED("text with escapes"),
  /** Like ESCAPED, but one word or a text in single quotes. */
  KEYS("keys");

  private static final int LIMIT_WHEN_NOT_A_NUMBER = 500;

  private final String expected;

  Syntax(String expected) {
    this.expected = expected;
  }

  String expected() {
    return expected;
  }

  /** Returns null if the text has no meaning. */
  @Nullable Object parse(String text) {
    String word = text.toLowerCase(Locale.ROOT);
    return switch (this) {
      case FLAG -> word.isEmpty() || word.equals("on") || word.equals("1");
      case NUMBER -> text.isEmpty() ? -1 : leadingNumber(text, 0);
      case COUNT -> Math.max(0, leadingNumber(text, 0));
      case LIMIT -> Math.max(-1, leadingNumber(text, LIMIT_WHEN_NOT_A_NUMBER));
      case BELL -> bellStyle(word);
      case MODE -> editingMode(word);
      case MATCHING -> matching(word);
      case KEYMAP -> word.isEmpty() ? null : word;
      case LITERAL -> text.isEmpty() ? null : text;
      case ESCAPED -> KeySequence.parse(text).toText();
      case KEYS -> KeySequence.parse(firstWord(text)).toText();
    };
  }

  private static @Nullable Matching matching(String word) {
    for (Matching matching : Matching.values()) {
      if (matching.name().equalsIgnoreCase(word)) {
        return matching;
      }
    }
    return null;
  }

  boolean isWellFormed(String text) {
    String word = text.toLowerCase(Locale.ROOT);
    return switch (this) {
      case FLAG -> Boolean.TRUE.equals(parse(text)) || word.equals("off") || word.equals("0");
      case NUMBER, COUNT, LIMIT -> !text.isEmpty() && numberLength(text) == text.length();
      case MODE -> word.equals("emacs") || word.equals("vi");
      default -> parse(text) != null;
    };
  }

  String format(Object value) {
    String text = value.toString();
    return switch (this) {
      case FLAG -> value.equals(true) ? "on" : "off";
      case BELL, MODE, MATCHING -> text.toLowerCase(Locale.ROOT);
      case KEYMAP -> shortestKeymapName(text);
      case ESCAPED -> KeySequence.ofText(text).toString();
      case KEYS -> KeySequence.ofText(text).toString().replace(" ", "\\040").replace("'", "\\'");
      default -> text;
    };
  }

  private static @Nullable BellStyle bellStyle(String word) {
    return switch (word) {
      case "none", "off" -> BellStyle.NONE;
      case "visible" -> BellStyle.VISIBLE;
      case "audible", "on", "" -> BellStyle.AUDIBLE;
      default -> null;
    };
  }

  private static @Nullable EditingMode editingMode(String word) {
    if (word.startsWith("vi")) {
      return EditingMode.VI;
    }
    return word.startsWith("emacs") ? EditingMode.EMACS : null;
  }

  private static String shortestKeymapName(String name) {
    return switch (name) {
      case "vi-command", "vi-move" -> "vi";
      case "emacs-standard" -> "emacs";
      default -> name;
    };
  }

  private static String firstWord(String text) {
    boolean quoted = text.startsWith("'");
    int start = quoted ? 1 : 0;
    int end = start;
    while (end < text.length() && (quoted ? "'" : " \t").indexOf(text.charAt(end)) < 0) {
      end++;
    }
    return text.substring(start, end);
  }

  /** Reads the number that a text begins with; one too large for an int is the largest int. */
  private static int leadingNumber(String text, int otherwise) {
    int length = numberLength(text);
    if (length == 0) {
      return otherwise;
    }
    long magnitude = 0;
    for (int i = 0; i < length; i++) {
      int digit = Math.max(0, Character.digit(text.charAt(i), 10));
      magnitude = Math.min(Integer.MAX_VALUE, magnitude * 10 + digit);
    }
    return (int) (text.startsWith("-") ? -magnitude : magnitude);
  }

  private static int numberLength(String text) {
    int firstDigit = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
    int end = firstDigit;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end == firstDigit ? 0 : end;
  }
}
