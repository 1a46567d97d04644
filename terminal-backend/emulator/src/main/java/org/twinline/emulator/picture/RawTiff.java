package org.twinline.emulator.picture;

import java.nio.ByteBuffer;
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

  private final ByteBuffer file;
  private final TiffFields fields;

  private RawTiff(ByteBuffer file) {
    this.file = file;
    fields = new TiffFields(file);
  }

  static Picture decode(byte[] bytes, int length) {
    try {
      return new RawTiff(ByteBuffer.wrap(bytes, 0, length)).picture();
    } catch (IndexOutOfBoundsException e) {
      throw new IllegalArgumentException("the TIFF file is cut short", e);
    }
  }

  private Picture picture() {
    int width = fields.value(WIDTH, 0, 0);
    int height = fields.value(HEIGHT, 0, 0);
    int samples = fields.value(SAMPLES_PER_PIXEL, 0, 1);
    int stripRows =
        fields.value(ROWS_PER_STRIP, 0, -1) > 0 ? fields.value(ROWS_PER_STRIP, 0, -1) : height;
    PictureLimits.checkSize(width, height);
    if (fields.value(COMPRESSION, 0, 1) != 1
        || fields.value(PHOTOMETRIC, 0, 0) != 2
        || fields.value(BITS_PER_SAMPLE, 0, 1) != 8
        || fields.value(PLANAR, 0, 1) != 1
        || (samples != 3 && samples != 4)) {
      throw new IllegalArgumentException("a TIFF file must be uncompressed 8-bit RGB or RGBA");
    }
    int[][] rows = new int[height][];
    for (int y = 0; y < height; y++) {
      int at = fields.value(STRIP_OFFSETS, y / stripRows, -1) + y % stripRows * width * samples;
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
}
