package org.twinline.emulator.picture;

import java.nio.ByteBuffer;
import org.twinline.emulator.Picture;

/**
 * Turns a photograph upright, as its Exif data asks. Cameras store the pixels as the sensor lay.
 */
final class JpegOrientation {
  private static final int APP1 = 0xffe1;
  private static final int START_OF_SCAN = 0xffda;
  private static final int EXIF = 0x45786966;
  private static final int ORIENTATION = 274;

  private JpegOrientation() {}

  static Picture apply(Picture stored, ByteBuffer file) {
    int orientation = read(file);
    return orientation >= 2 && orientation <= 8 ? new Turned(stored, orientation) : stored;
  }

  private static int read(ByteBuffer file) {
    try {
      for (int at = 2; file.getChar(at) != START_OF_SCAN; at += 2 + file.getChar(at + 2)) {
        if (file.getChar(at) == APP1 && file.getInt(at + 4) == EXIF) {
          return new TiffFields(file.slice(at + 10, file.getChar(at + 2) - 8))
              .value(ORIENTATION, 0, 1);
        }
      }
      return 1;
    } catch (IndexOutOfBoundsException e) {
      // Damaged metadata is no reason to refuse the picture.
      return 1;
    }
  }

  /** Orientations 5 to 8 exchange rows and columns. */
  private static final class Turned implements Picture {
    private final Picture stored;
    private final boolean transposed;
    private final boolean fromRight;
    private final boolean fromBottom;

    Turned(Picture stored, int orientation) {
      this.stored = stored;
      transposed = orientation >= 5;
      fromRight = orientation == 2 || orientation == 3 || orientation >= 7;
      fromBottom = orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
    }

    @Override
    public int width() {
      return transposed ? stored.height() : stored.width();
    }

    @Override
    public int height() {
      return transposed ? stored.width() : stored.height();
    }

    @Override
    public int pixel(int x, int y) {
      int column = transposed ? y : x;
      int row = transposed ? x : y;
      return stored.pixel(
          fromRight ? stored.width() - 1 - column : column,
          fromBottom ? stored.height() - 1 - row : row);
    }
  }
}
