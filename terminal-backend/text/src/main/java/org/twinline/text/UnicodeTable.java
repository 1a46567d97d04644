package org.twinline.text;

import java.util.Arrays;

/** Looks code points up in {@link UnicodeRuns}. Callers keep ASCII from loading this class. */
final class UnicodeTable {
  /** The first two planes hold nearly all text, and are looked up without a search. */
  private static final int DIRECT_LIMIT = 0x20000;

  private static final int FIRST_SYLLABLE = 0xAC00;
  private static final int TRAILING_JAMO_COUNT = 28;
  private static final BreakClass[] CLASSES = BreakClass.values();
  private static final int[] STARTS = new int[UnicodeRuns.COUNT];
  private static final byte[] VALUES = new byte[UnicodeRuns.COUNT];
  private static final byte[] DIRECT = new byte[DIRECT_LIMIT];

  static {
    String runs = UnicodeRuns.RUNS;
    int start = 0;
    int at = 0;
    for (int run = 0; run < STARTS.length; run++) {
      byte value = (byte) (((runs.charAt(at) - 'A') << 2) | (runs.charAt(at + 1) - '0'));
      int length = 0;
      for (at += 2; at < runs.length() && !Character.isUpperCase(runs.charAt(at)); at++) {
        length = length * Character.MAX_RADIX + Character.digit(runs.charAt(at), 36);
      }
      STARTS[run] = start;
      VALUES[run] = value;
      if (start < DIRECT_LIMIT) {
        Arrays.fill(DIRECT, start, Math.min(start + length, DIRECT_LIMIT), value);
      }
      start += length;
    }
  }

  private UnicodeTable() {}

  static int width(int codePoint) {
    return value(codePoint) & 3;
  }

  static BreakClass breakClass(int codePoint) {
    BreakClass found = CLASSES[value(codePoint) >> 2];
    boolean open =
        found == BreakClass.LVT && (codePoint - FIRST_SYLLABLE) % TRAILING_JAMO_COUNT == 0;
    return open ? BreakClass.LV : found;
  }

  private static int value(int codePoint) {
    if (codePoint < DIRECT_LIMIT) {
      return DIRECT[codePoint];
    }
    int found = Arrays.binarySearch(STARTS, codePoint);
    return VALUES[found >= 0 ? found : -found - 2];
  }
}
