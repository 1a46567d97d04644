package org.twinline.readline.internal.history;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.history.History;

/**
 * The characters of a text, and its pairs of neighbours, as two sets of bits that ignore case. A
 * text can contain another only if it has all of the other's bits. So a search passes over most
 * history entries without fetching them from memory, which is what would take its time.
 */
record Sketch(long characters, long pairs) {
  /** A longer text has nearly every bit in any case. */
  private static final int LONGEST = 256;

  /** Returns the sketch of a text that is to be searched. */
  static Sketch ofEntry(String text) {
    return text.length() > LONGEST ? new Sketch(-1, -1) : of(text);
  }

  static Sketch of(String text) {
    long characters = 0;
    long pairs = 0;
    int previous = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int folded = c < 'a' ? c : c <= 'z' ? c - ('a' - 'A') : fold(c);
      characters |= 1L << folded;
      if (i > 0) {
        pairs |= 1L << ((((previous << 16) | folded) * 0x9e3779b1) >>> 26);
      }
      previous = folded;
    }
    return new Sketch(characters, pairs);
  }

  /** Gives one value to all that {@link String#equalsIgnoreCase} may take for the same. */
  private static char fold(char c) {
    return Character.isSurrogate(c)
        ? Character.MIN_SURROGATE
        : Character.toUpperCase(Character.toLowerCase(Character.toUpperCase(c)));
  }

}
