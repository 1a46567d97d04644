package org.twinline.readline.internal.line;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.history.History;

/**
 * The characters of a text, and its pairs of neighbours, as two sets of bits that ignore case. A
 * text can contain another only if it has all of the other's bits. So a search passes over most
 * history entries without fetching them from memory, which is what would take its time.
 */
public record Sketch(long characters, long pairs) {
  /** A longer text has nearly every bit in any case. */
  private static final int LONGEST = 256;

  /** Reaches a history's sketches, which are no part of its public interface. */
  public interface Sieve {
    /**
     * Returns the first index that may contain the wanted text, going from {@code from} towards
     * {@code to} and stopping short of it; or else {@code to}.
     */
    int next(History history, Sketch wanted, int from, int to);
  }

  private static volatile @Nullable Sieve sieve;

  /** Is called as {@link History} is initialised, and so before there is any to search. */
  public static void setSieve(Sieve historySieve) {
    sieve = historySieve;
  }

  /** Returns the sketch of a text that is to be searched. */
  public static Sketch ofEntry(String text) {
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

  /** See {@link Sieve#next}. */
  int nextIn(History history, int from, int to) {
    return Objects.requireNonNull(sieve).next(history, this, from, to);
  }
}
