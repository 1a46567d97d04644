package org.twinline.emulator.picture;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;

/**
 * The whole numbers in the first directory of a TIFF file, or of the Exif data in a JPEG file.
 * Reading past the end throws {@link IndexOutOfBoundsException}.
 */
final class TiffFields {
  private static final int SHORT = 3;

  private final ByteBuffer file;

  /** Where each tag's entry starts. */
  private final Map<Integer, Integer> entries = new HashMap<>();

  TiffFields(ByteBuffer bytes) {
    file = bytes.order(bytes.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    int directory = file.getInt(4);
    for (int i = 0; i < file.getChar(directory); i++) {
      int entry = directory + 2 + 12 * i;
      entries.put((int) file.getChar(entry), entry);
    }
  }

  /** Values that fit in four bytes are in the entry itself, and others are at an offset. */
  int value(int tag, int index, int otherwise) {
    Integer entry = entries.get(tag);
    if (entry == null) {
      return otherwise;
    }
    int size = file.getChar(entry + 2) == SHORT ? 2 : 4;
    int start = (long) file.getInt(entry + 4) * size <= 4 ? entry + 8 : file.getInt(entry + 8);
    return size == 2 ? file.getChar(start + 2 * index) : file.getInt(start + 4 * index);
  }
}
