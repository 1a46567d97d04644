package org.twinline.readline.internal.history;

/**
 * The characters of some texts, and their runs of two and three, as a set of bits that ignores
 * case. The texts can contain another only if they have all of its bits. So a search passes over
 * most pages without fetching them from memory, which is what would take its time.
 */
final class Prefilter {
  private static final int CHARACTER_BITS = 256;
  private static final int RUN_BITS = 4096;

  private Prefilter() {}

  /**
   * Returns an empty set. It is a bare array, since an object around it would cost another fetch.
   */
  static long[] empty() {
    return new long[(CHARACTER_BITS + 2 * RUN_BITS) / Long.SIZE];
  }

  static void add(long[] words, String text) {
    int beforeLast = 0;
    int last = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = fold(text.charAt(i));
      set(words, bit(c));
      if (i > 0) {
        set(words, bit(last, c));
      }
      if (i > 1) {
        set(words, bit(beforeLast, last, c));
      }
      beforeLast = last;
      last = c;
    }
  }

  /** Returns the bits that a text would set, given its {@linkplain #fold folded} characters. */
  static int[] bitsOf(char[] folded) {
    int[] bits = new int[3 * folded.length];
    for (int i = 0; i < folded.length; i++) {
      int single = bit(folded[i]);
      bits[3 * i] = i > 1 ? bit(folded[i - 2], folded[i - 1], folded[i]) : single;
      bits[3 * i + 1] = i > 0 ? bit(folded[i - 1], folded[i]) : single;
      bits[3 * i + 2] = single;
    }
    return bits;
  }

  static boolean hasAll(long[] words, int[] bits) {
    // While a user types, it is the newest characters that rule pages out.
    for (int i = bits.length - 1; i >= 0; i--) {
      if ((words[bits[i] / Long.SIZE] & (1L << bits[i])) == 0) {
        return false;
      }
    }
    return true;
  }

  /** Gives one value to all that {@link String#equalsIgnoreCase} may take for the same. */
  static char fold(char c) {
    if (c < 0x80) {
      return c >= 'a' && c <= 'z' ? (char) (c - ('a' - 'A')) : c;
    }
    return Character.isSurrogate(c)
        ? Character.MIN_SURROGATE
        : Character.toUpperCase(Character.toLowerCase(Character.toUpperCase(c)));
  }

  private static void set(long[] words, int bit) {
    words[bit >>> 6] |= 1L << bit;
  }

  private static int bit(int c) {
    return c < 0x80 ? c : 0x80 | (c & 0x7F);
  }

  /** Every pair of ASCII letters, digits and common signs has a bit of its own. */
  private static int bit(int a, int b) {
    return CHARACTER_BITS + (((a & 0x3F) << 6) | (b & 0x3F));
  }

  private static int bit(int a, int b, int c) {
    int hash = ((a << 20) ^ (b << 10) ^ c) * 0x9E3779B1;
    return CHARACTER_BITS + RUN_BITS + (hash >>> 20);
  }
}
