package org.twinline.text;

/**
 * Finds the boundaries of extended grapheme clusters (UAX #29). Indexes count UTF-16 units. The
 * cost depends on the neighbouring cluster, or run of flags, and not on the length of the text.
 */
public final class Graphemes {
  private Graphemes() {}

  /** Returns the first boundary after {@code index}, or the text's length if there is none. */
  public static int next(CharSequence text, int index) {
    if (index >= text.length()) {
      return text.length();
    }
    int at = Math.max(index, 0) + 1;
    while (at < text.length() && !isBoundary(text, at)) {
      at++;
    }
    return Math.min(at, text.length());
  }

  /** Returns the last boundary before {@code index}, or 0 if there is none. */
  public static int previous(CharSequence text, int index) {
    if (index <= 0) {
      return 0;
    }
    int at = Math.min(index, text.length()) - 1;
    while (at > 0 && !isBoundary(text, at)) {
      at--;
    }
    return Math.max(at, 0);
  }

  private static boolean isBoundary(CharSequence text, int at) {
    char left = text.charAt(at - 1);
    char right = text.charAt(at);
    if ((left | right) < 0x80) {
      return left != '\r' || right != '\n';
    }
    return !Character.isSurrogatePair(left, right) && !joins(text, at);
  }

  private static boolean joins(CharSequence text, int at) {
    BreakClass left = classBefore(text, at);
    BreakClass right = UnicodeTable.breakClass(Character.codePointAt(text, at));
    if (left.isControl() || right.isControl()) {
      return false;
    }
    if (left == BreakClass.PREPEND) {
      return true;
    }
    return switch (right) {
      case EXTEND, CONJUNCT_EXTEND, LINKER, ZWJ, SPACING_MARK -> true;
      case L, LV, LVT -> left == BreakClass.L;
      case V -> left == BreakClass.L || left == BreakClass.LV || left == BreakClass.V;
      case T ->
          left == BreakClass.LV
              || left == BreakClass.V
              || left == BreakClass.LVT
              || left == BreakClass.T;
      case PICTOGRAPH -> left == BreakClass.ZWJ && followsPictograph(text, at - 1);
      case CONSONANT -> followsLinker(text, at);
      case REGIONAL_INDICATOR -> followsHalfAFlag(text, at);
      default -> false;
    };
  }

  private static boolean followsPictograph(CharSequence text, int end) {
    int at = end;
    while (classBefore(text, at).isExtend()) {
      at = stepBack(text, at);
    }
    return classBefore(text, at) == BreakClass.PICTOGRAPH;
  }

  private static boolean followsLinker(CharSequence text, int end) {
    int at = end;
    BreakClass before = classBefore(text, at);
    while (before == BreakClass.CONJUNCT_EXTEND || before == BreakClass.ZWJ) {
      at = stepBack(text, at);
      before = classBefore(text, at);
    }
    return before == BreakClass.LINKER || before == BreakClass.BASE_LINKER;
  }

  private static boolean followsHalfAFlag(CharSequence text, int end) {
    boolean odd = false;
    for (int at = end; classBefore(text, at) == BreakClass.REGIONAL_INDICATOR; at -= 2) {
      odd = !odd;
    }
    return odd;
  }

  private static BreakClass classBefore(CharSequence text, int at) {
    return at == 0
        ? BreakClass.CONTROL
        : UnicodeTable.breakClass(Character.codePointBefore(text, at));
  }

  private static int stepBack(CharSequence text, int at) {
    return at - Character.charCount(Character.codePointBefore(text, at));
  }
}
