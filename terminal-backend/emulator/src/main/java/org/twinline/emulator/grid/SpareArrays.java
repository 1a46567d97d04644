package org.twinline.emulator.grid;

/**
 * Keeps the arrays of dropped rows for new rows of the same length. Once the scrollback is full, a
 * flood of output then leaves the collector few rows to copy, and takes little fresh memory.
 */
final class SpareArrays {
  private static final int LENGTHS = 256;
  private static final int EACH = 16;

  private final byte[][] spares = new byte[LENGTHS * EACH][];
  private final byte[] counts = new byte[LENGTHS];

  /** Returns an array with any content. */
  byte[] take(int length) {
    if (length >= LENGTHS || counts[length] == 0) {
      return new byte[length];
    }
    return spares[length * EACH + --counts[length]];
  }

  /** Takes an array over that nothing else refers to. */
  void give(byte[] array) {
    int length = array.length;
    if (length < LENGTHS && counts[length] < EACH) {
      spares[length * EACH + counts[length]++] = array;
    }
  }
}
