package org.twinline.readline.internal.line;

import org.twinline.text.CellWidth;
import org.twinline.text.Graphemes;

/**
 * The units by which point moves and text is deleted. As in GNU Readline, a unit is one code point
 * with the zero-width ones after it, so a vowel sign that takes a cell can be corrected without its
 * consonant. Beyond GNU, a flag or an emoji sequence is one unit.
 */
public final class Characters {
  private static final int ZERO_WIDTH_JOINER = 0x200D;

  private Characters() {}

  /** Returns the end of the character at an index, or the text's length if there is none. */
  public static int next(CharSequence text, int index) {
    int at = index;
    // Marks with nothing to sit on go with the character after them.
    while (at < text.length() && CellWidth.of(Character.codePointAt(text, at)) == 0) {
      at = Character.offsetByCodePoints(text, at, 1);
    }
    while (at < text.length()) {
      at = Character.offsetByCodePoints(text, at, 1);
      if (at < text.length() && startsCharacter(text, at)) {
        return at;
      }
    }
    return text.length();
  }

  /** Returns the start of the character before an index, or 0 if there is none. */
  public static int previous(CharSequence text, int index) {
    int at = index;
    while (at > 0) {
      at = Character.offsetByCodePoints(text, at, -1);
      if (at > 0 && startsCharacter(text, at)) {
        return at;
      }
    }
    return 0;
  }

  private static boolean startsCharacter(CharSequence text, int at) {
    int c = Character.codePointAt(text, at);
    return c < 0x80 || (CellWidth.of(c) != 0 && !continuesEmoji(text, at, c));
  }

  private static boolean continuesEmoji(CharSequence text, int at, int c) {
    int before = Character.codePointBefore(text, at);
    boolean mayContinue =
        isRegionalIndicator(c)
            || (isSkinTone(c) && isSymbol(before))
            || (before == ZERO_WIDTH_JOINER && isSymbol(c));
    return mayContinue && Graphemes.next(text, at - 1) > at;
  }

  private static boolean isRegionalIndicator(int c) {
    return c >= 0x1F1E6 && c <= 0x1F1FF;
  }

  private static boolean isSkinTone(int c) {
    return c >= 0x1F3FB && c <= 0x1F3FF;
  }

  /** An emoji that is newer than the running Java has no category. */
  private static boolean isSymbol(int c) {
    int type = Character.getType(c);
    return type == Character.OTHER_SYMBOL
        || type == Character.MATH_SYMBOL
        || type == Character.UNASSIGNED;
  }
}
