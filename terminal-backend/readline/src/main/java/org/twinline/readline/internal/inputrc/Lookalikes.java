package org.twinline.readline.internal.inputrc;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The characters that word processors and web pages put in place of ASCII ones. */
final class Lookalikes {
  static final String CURLY_QUOTES = "\u201C\u201D\u201E\u2018\u2019\u201A";

  private Lookalikes() {}

  static boolean isBlank(char c) {
    return c >= 0x80 && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF');
  }

  /** Returns a message that names the character and its remedy, or null for an ordinary one. */
  static @Nullable String complaint(char c) {
    return switch (c) {
      case '\u201C', '\u201D', '\u201E' -> describe("curly quote " + c, c, "a straight \"");
      case '\u2018', '\u2019', '\u201A' -> describe("curly quote " + c, c, "a straight '");
      case '\u2010', '\u2011', '\u2013', '\u2014', '\u2212' ->
          describe("dash " + c, c, "a plain -");
      case '\uFF1A' -> describe("full-width colon " + c, c, "a plain :");
      case '\u00A0', '\u2007', '\u202F' -> describe("no-break space", c, "a plain space");
      case '\u200B', '\uFEFF' -> describe("zero-width space", c, "nothing");
      default -> isBlank(c) ? describe("typographic space", c, "a plain space") : null;
    };
  }

  private static String describe(String name, char c, String remedy) {
    return String.format(Locale.ROOT, "%s (U+%04X); replace it with %s", name, (int) c, remedy);
  }
}
