package org.twinline.emulator.parser;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Decodes whole, well-formed characters in bulk, and stops at anything that needs more care. */
final class TextRun {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

  /** By a three-byte character's top five bits: the overlong forms and the surrogates. */
  private static final int FORBIDDEN_BLOCKS = 1 | (1 << (0xD800 >> 11));

  private final int[] codePoints = new int[256];
  private int count;

  int[] codePoints() {
    return codePoints;
  }

  int count() {
    return count;
  }

  /** Replaces the run, and returns the index of the first byte that is not in it. */
  int decode(byte[] bytes, int from, int to) {
    int[] out = codePoints;
    int at = from;
    int size = 0;
    for (; size < out.length && at <= to - Integer.BYTES; size++) {
      int word = (int) WORDS.get(bytes, at);
      int c;
      if ((word & 0xC0C0F0) == 0x8080E0) {
        c = ((word & 0x0F) << 12) | ((word >> 2) & 0xFC0) | ((word >> 16) & 0x3F);
        if (((FORBIDDEN_BLOCKS >> (c >> 11)) & 1) != 0) {
          break;
        }
        at += 3;
      } else if (Ascii.isPrintable(word & 0xFF)) {
        c = word & 0xFF;
        at++;
      } else if ((word & 0xC0C0C0F8) == 0x808080F0) {
        c =
            ((word & 0x07) << 18)
                | ((word << 4) & 0x3F000)
                | ((word >> 10) & 0xFC0)
                | ((word >> 24) & 0x3F);
        if (!Character.isSupplementaryCodePoint(c)) {
          break;
        }
        at += 4;
      } else {
        c = ((word & 0x1F) << 6) | ((word >> 8) & 0x3F);
        if ((word & 0xC0E0) != 0x80C0 || c < 0xA0) {
          break;
        }
        at += 2;
      }
      out[size] = c;
    }
    count = size;
    return at;
  }
}
