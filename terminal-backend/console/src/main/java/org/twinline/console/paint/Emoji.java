package org.twinline.console.paint;

/**
 * Which cells form an emoji, after Unicode's UTS #51. Whole blocks count, and the font decides
 * which of their characters it has, so emoji that are newer than this code work too.
 */
final class Emoji {
  private static final char JOINER = '\u200d';
  private static final char KEYCAP = '\u20e3';
  private static final char TEXT_STYLE = '\ufe0e';
  private static final char EMOJI_STYLE = '\ufe0f';

  private static final int FIRST_REGIONAL_INDICATOR = 0x1f1e6;
  private static final int FIRST_TAG = 0xe0000;

  private Emoji() {}

  /** Returns whether a cell's text can be an emoji, or the start of one. */
  static boolean mayStart(String text) {
    return isSymbol(text.codePointAt(0)) || (text.length() > 1 && asksForColor(text));
  }

  /** Returns whether the next cell's character belongs to the same emoji. */
  static boolean continues(CharSequence emoji, int next) {
    int last = Character.codePointBefore(emoji, emoji.length());
    if (isRegionalIndicator(last)) {
      return emoji.length() == 2 && isRegionalIndicator(next);
    }
    return last == JOINER ? isSymbol(next) : isSkinTone(next) && !isSkinTone(last);
  }

  /** A narrow symbol of the Basic Multilingual Plane is text, unless a selector says otherwise. */
  static boolean isColored(String emoji, boolean narrow) {
    return emoji.indexOf(TEXT_STYLE) < 0
        && (!narrow || asksForColor(emoji) || isPictograph(emoji.codePointAt(0)));
  }

  /**
   * Returns what a text font should draw for a cell: no selectors, joiners or tags, and a letter
   * for half a flag.
   */
  static String monochrome(String text) {
    int base = text.codePointAt(0);
    var plain =
        new StringBuilder()
            .appendCodePoint(
                isRegionalIndicator(base) ? base - FIRST_REGIONAL_INDICATOR + 'A' : base);
    text.codePoints()
        .skip(1)
        .filter(
            c -> c != JOINER && c != KEYCAP && c != TEXT_STYLE && c != EMOJI_STYLE && c < FIRST_TAG)
        .forEach(plain::appendCodePoint);
    return plain.toString();
  }

  private static boolean asksForColor(String text) {
    return text.indexOf(EMOJI_STYLE) > 0 || text.indexOf(KEYCAP) > 0;
  }

  private static boolean isSymbol(int c) {
    return (c >= 0x2190 && c <= 0x23ff)
        || (c >= 0x25a0 && c <= 0x27bf)
        || (c >= 0x2b00 && c <= 0x2b55)
        || isPictograph(c);
  }

  private static boolean isPictograph(int c) {
    return c >= 0x1f000 && c <= 0x1faff;
  }

  static boolean isSkinTone(int c) {
    return c >= 0x1f3fb && c <= 0x1f3ff;
  }

  private static boolean isRegionalIndicator(int c) {
    return c >= FIRST_REGIONAL_INDICATOR && c <= 0x1f1ff;
  }
}
