package org.twinline.emulator.parser;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Finds runs of printable ASCII, eight bytes at a time. */
final class Ascii {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long EACH_BYTE = 0x0101010101010101L;

  private Ascii() {}

  static boolean isPrintable(int b) {
    return (char) (b - ' ') <= '~' - ' ';
  }

  static int endOfPrintable(byte[] bytes, int from, int to) {
    int at = from;
    for (; at <= to - Long.BYTES; at += Long.BYTES) {
      long word = (long) WORDS.get(bytes, at);
      // Taking a space away sets the top bit of a control, and adding 1 sets that of DEL. A carry
      // can only spoil bytes after the first that is found.
      long stops = (word | (word - ' ' * EACH_BYTE) | (word + EACH_BYTE)) & (EACH_BYTE << 7);
      if (stops != 0) {
        return at + Long.numberOfTrailingZeros(stops) / Byte.SIZE;
      }
    }
    while (at < to && isPrintable(bytes[at])) {
      at++;
    }
    return at;
  }
}
