package org.twinline.readline.internal.line;

import java.util.function.IntPredicate;

/** Positions reached by moving over {@link Characters characters} and words. */
public final class Motions {
  private Motions() {}

  /** Moves by characters, backward for a negative count, and stops at the ends. */
  public static int characters(CharSequence text, int from, int count) {
    int at = from;
    for (int i = 0; i < count && at < text.length(); i++) {
      at = Characters.next(text, at);
    }
    for (int i = 0; i > count && at > 0; i--) {
      at = Characters.previous(text, at);
    }
    return at;
  }

  /** Returns whether fewer than {@code count} characters lie before a position. */
  public static boolean runsPastStart(CharSequence text, int from, int count) {
    return count > 0 && characters(text, from, 1 - count) == 0;
  }

  /** Moves to the end of each next word or, for a negative count, the start of each earlier one. */
  public static int words(CharSequence text, int from, int count) {
    int at = from;
    for (int i = 0; i < count && at < text.length(); i++) {
      at = skip(text, skip(text, at, c -> !isWordCharacter(c)), Motions::isWordCharacter);
    }
    for (int i = 0; i > count && at > 0; i--) {
      at = skipBack(text, skipBack(text, at, c -> !isWordCharacter(c)), Motions::isWordCharacter);
    }
    return at;
  }

  /** Moves forward over the characters whose first code point passes a test. */
  public static int skip(CharSequence text, int from, IntPredicate test) {
    int at = from;
    while (at < text.length() && test.test(Character.codePointAt(text, at))) {
      at = Characters.next(text, at);
    }
    return at;
  }

  /** Moves backward over the characters whose first code point passes a test. */
  public static int skipBack(CharSequence text, int from, IntPredicate test) {
    int at = from;
    while (at > 0) {
      int before = Characters.previous(text, at);
      if (!test.test(Character.codePointAt(text, before))) {
        break;
      }
      at = before;
    }
    return at;
  }

  /** Returns the next or previous place of a code point, not counting {@code from}, or -1. */
  public static int find(CharSequence text, int from, int codePoint, boolean forward) {
    int at = from;
    while (forward ? at < text.length() : at > 0) {
      at = characters(text, at, forward ? 1 : -1);
      if (at < text.length() && Character.codePointAt(text, at) == codePoint) {
        return at;
      }
    }
    return -1;
  }

  public static boolean isWordCharacter(int codePoint) {
    return Character.isAlphabetic(codePoint) || Character.isDigit(codePoint);
  }

  public static boolean isBlank(int codePoint) {
    return codePoint == ' ' || codePoint == '\t';
  }
}
