package org.twinline.emulator.control;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.twinline.emulator.grid.Row;
import org.twinline.text.CellWidth;

/**
 * Turns whole, well-formed characters into cells, and stops at anything that needs more care. It is
 * one loop, because each pass over mixed text pays again for every change of kind.
 */
final class TextRun {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

  /** By a three-byte character's top five bits: the overlong forms and the surrogates. */
  private static final int FORBIDDEN_BLOCKS = 1 | (1 << (0xD800 >> 11));

  private final int[] cells = new int[512];
  private int count;

  int[] cells() {
    return cells;
  }

  int count() {
    return count;
  }

  /** Replaces the run, and returns the index of the first byte that is not in it. */
  int decode(byte[] bytes, int from, int to) {
    int[] out = cells;
    int at = from;
    int size = 0;
    while (size < out.length - 1 && at <= to - Integer.BYTES) {
      int word = (int) WORDS.get(bytes, at);
      int c;
      int length;
      if ((word & 0xC0C0F0) == 0x8080E0) {
        c = ((word & 0x0F) << 12) | ((word >> 2) & 0xFC0) | ((word >> 16) & 0x3F);
        length = ((FORBIDDEN_BLOCKS >> (c >> 11)) & 1) == 0 ? 3 : 0;
      } else if ((char) ((word & 0xFF) - ' ') <= '~' - ' ') {
        out[size++] = word & 0xFF;
        at++;
        continue;
      } else if ((word & 0xC0C0C0F8) == 0x808080F0) {
        c =
            ((word & 0x07) << 18)
                | ((word << 4) & 0x3F000)
                | ((word >> 10) & 0xFC0)
                | ((word >> 24) & 0x3F);
        length = Character.isSupplementaryCodePoint(c) ? 4 : 0;
      } else {
        c = ((word & 0x1F) << 6) | ((word >> 8) & 0x3F);
        length = (word & 0xC0E0) == 0x80C0 && c >= 0xA0 ? 2 : 0;
      }
      int width = length == 0 ? 0 : CellWidth.of(c);
      if (width == 0) {
        break;
      }
      size = Row.encode(c, width, out, size);
      at += length;
    }
    count = size;
    return at;
  }
}
