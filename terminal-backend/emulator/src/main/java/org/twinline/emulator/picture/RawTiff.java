package org.twinline.emulator.picture;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import org.twinline.emulator.Picture;

/**
 * TIFF files of uncompressed 8-bit RGB or RGBA, which is how chafa sends pixels. The JDK's reader
 * sizes its buffers from fields of the file that cannot all be checked beforehand.
 */
final class RawTiff {
  private static final int WIDTH = 256;
  private static final int HEIGHT = 257;
  private static final int BITS_PER_SAMPLE = 258;
  private static final int COMPRESSION = 259;
  private static final int PHOTOMETRIC = 262;
  private static final int STRIP_OFFSETS = 273;
  private static final int SAMPLES_PER_PIXEL = 277;
  private static final int ROWS_PER_STRIP = 278;
  private static final int PLANAR = 284;
  private static final int SHORT = 3;

  private final ByteBuffer file;

  /** Where each tag's entry starts. */
  private final Map<Integer, Integer> entries = new HashMap<>();

  private RawTiff(ByteBuffer file) {
    this.file = file;
    int directory = file.getInt(4);
    for (int i = 0; i < file.getChar(directory); i++) {
      int entry = directory + 2 + 12 * i;
      entries.put((int) file.getChar(entry), entry);
    }
  }

  static Picture decode(byte[] bytes, int length) {
    ByteOrder order = bytes[0] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    try {
      return new RawTiff(ByteBuffer.wrap(bytes, 0, length).order(order)).picture();
    } catch (IndexOutOfBoundsException e) {
      throw new IllegalArgumentException("the TIFF file is cut short", e);
    }
  }

  private Picture picture() {
    int width = value(WIDTH, 0, 0);
    int height = value(HEIGHT, 0, 0);
    int samples = value(SAMPLES_PER_PIXEL, 0, 1);
    int stripRows = value(ROWS_PER_STRIP, 0, -1) > 0 ? value(ROWS_PER_STRIP, 0, -1) : height;
    PictureLimits.checkSize(width, height);
    if (value(COMPRESSION, 0, 1) != 1
        || value(PHOTOMETRIC, 0, 0) != 2
        || value(BITS_PER_SAMPLE, 0, 1) != 8
        || value(PLANAR, 0, 1) != 1
        || (samples != 3 && samples != 4)) {
      throw new IllegalArgumentException("a TIFF file must be uncompressed 8-bit RGB or RGBA");
    }
    int[][] rows = new int[height][];
    for (int y = 0; y < height; y++) {
      int at = value(STRIP_OFFSETS, y / stripRows, -1) + y % stripRows * width * samples;
      rows[y] = new int[width];
      for (int x = 0; x < width; x++, at += samples) {
        int alpha = samples == 4 ? level(at + 3) : 255;
        rows[y][x] = (alpha << 24) | (level(at) << 16) | (level(at + 1) << 8) | level(at + 2);
      }
    }
    return new Bitmap(width, height, rows);
  }

  private int level(int at) {
    return file.get(at) & 0xff;
  }

  /** Values that fit in four bytes are in the entry itself, and others are at an offset. */
  private int value(int tag, int index, int otherwise) {
    Integer entry = entries.get(tag);
    if (entry == null) {
      return otherwise;
    }
    int size = file.getChar(entry + 2) == SHORT ? 2 : 4;
    int start = (long) file.getInt(entry + 4) * size <= 4 ? entry + 8 : file.getInt(entry + 8);
    return size == 2 ? file.getChar(start + 2 * index) : file.getInt(start + 4 * index);
  }
}
