package org.twinline.console.font;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** A place in a font file, and the big-endian fields that follow it. Every read is checked. */
record Table(ByteBuffer file, int start) {
  /** Returns the table at an offset from this one. */
  Table at(long offset) {
    return new Table(file, index(offset, 0));
  }

  /** Follows the 16-bit offset in a field. */
  Table follow16(long field) {
    return at(u16(field));
  }

  Table follow24(long field) {
    return at((u16(field) << 8) | u8(field + 2));
  }

  Table follow32(long field) {
    return at(u32(field));
  }

  int u8(long offset) {
    return i8(offset) & 0xff;
  }

  int i8(long offset) {
    return file.get(index(offset, 1));
  }

  int u16(long offset) {
    return i16(offset) & 0xffff;
  }

  int i16(long offset) {
    return file.getShort(index(offset, 2));
  }

  long u32(long offset) {
    return Integer.toUnsignedLong(i32(offset));
  }

  int i32(long offset) {
    return file.getInt(index(offset, 4));
  }

  /** Reads an F2DOT14 number. */
  double fraction(long offset) {
    return i16(offset) / 16384.0;
  }

  String tag(long offset) {
    return new String(bytes(offset, 4), StandardCharsets.ISO_8859_1);
  }

  byte[] bytes(long offset, long length) {
    int from = index(offset, length);
    byte[] bytes = new byte[(int) length];
    file.get(from, bytes);
    return bytes;
  }

  /**
   * Searches records that start here and are sorted by a first field of 16 bits. Returns the index
   * of the last whose field is at most the key, or -1.
   */
  int floor(long count, int size, int key) {
    index(0, count * size);
    int low = 0;
    int high = (int) count;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (u16((long) middle * size) <= key) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low - 1;
  }

  /** Returns the index of the record, as for {@link #floor}, that has exactly this key, or -1. */
  int find(long count, int size, int key) {
    int index = floor(count, size, key);
    return index >= 0 && u16((long) index * size) == key ? index : -1;
  }

  private int index(long offset, long length) {
    if (offset < 0 || length < 0 || start + offset + length > file.limit()) {
      throw new DamagedFontException("a field lies outside the file");
    }
    return (int) (start + offset);
  }
}
