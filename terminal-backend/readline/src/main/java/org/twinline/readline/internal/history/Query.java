package org.twinline.readline.internal.history;

import java.util.Arrays;

/** A text to look for in any case, prepared for trying on many entries. */
final class Query {
  private static final int MAX_SKIP = 64;

  private final String text;
  private final char[] folded;
  private final int[] bits;

  /**
   * Horspool's table: how far a match is at least, given the byte under the query's end. It goes by
   * the low five bits, which the two cases of a letter share.
   */
  private final byte[] skips = new byte[32];

  Query(String text) {
    this.text = text;
    folded = text.toCharArray();
    for (int i = 0; i < folded.length; i++) {
      folded[i] = Prefilter.fold(folded[i]);
    }
    bits = Prefilter.bitsOf(folded);
    int last = folded.length - 1;
    Arrays.fill(skips, (byte) Math.min(folded.length, MAX_SKIP));
    for (int i = Math.max(0, last - MAX_SKIP); i < last; i++) {
      skips[folded[i] & 0x1F] = (byte) (last - i);
    }
  }

  int[] bits() {
    return bits;
  }

  /** Returns whether a range of ASCII bytes contains the text. */
  boolean isIn(byte[] ascii, int start, int end) {
    int last = folded.length - 1;
    if (last < 0) {
      return true;
    }
    for (int at = start + last; at < end; at += skips[ascii[at] & 0x1F]) {
      int i = last;
      while (Prefilter.fold((char) ascii[at - last + i]) == folded[i]) {
        if (--i < 0) {
          return true;
        }
      }
    }
    return false;
  }

  boolean isIn(String entry) {
    for (int at = 0; at <= entry.length() - folded.length; at++) {
      if (folded.length == 0
          || (Prefilter.fold(entry.charAt(at)) == folded[0] && startsAt(entry, at))) {
        return true;
      }
    }
    return false;
  }

  private boolean startsAt(String entry, int index) {
    return entry.regionMatches(true, index, text, 0, text.length());
  }
}
