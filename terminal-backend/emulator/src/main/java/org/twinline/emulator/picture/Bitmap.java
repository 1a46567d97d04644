package org.twinline.emulator.picture;

import java.util.Arrays;
import java.util.Objects;
import org.twinline.emulator.Picture;

/**
 * A picture's pixels, in an array for each row so that no large block of memory is needed. What
 * lies past the end of an array is transparent.
 */
public final class Bitmap implements Picture {
  private final int width;
  private final int height;
  private final int[][] rows;

  Bitmap(int width, int height, int[][] rows) {
    this.width = width;
    this.height = height;
    this.rows = rows;
  }

  public static Picture copyOf(int width, int height, int[] argb) {
    PictureLimits.checkSize(width, height);
    if (argb.length != width * height) {
      throw new IllegalArgumentException(
          "a picture of " + width + "x" + height + " cannot have " + argb.length + " pixels");
    }
    int[][] rows = new int[height][];
    Arrays.setAll(rows, y -> Arrays.copyOfRange(argb, y * width, (y + 1) * width));
    return new Bitmap(width, height, rows);
  }

  public static Picture decode(byte[] file) {
    return decode(file, file.length);
  }

  /** Decodes the image file that an array starts with. */
  static Picture decode(byte[] file, int length) {
    PictureLimits.checkFile(length);
    try {
      return ImageFiles.decode(file, length);
    } catch (LinkageError e) {
      throw new IllegalArgumentException(
          "decoding an image file needs the module java.desktop and its native libraries: " + e, e);
    }
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public int height() {
    return height;
  }

  @Override
  public int pixel(int x, int y) {
    Objects.checkIndex(x, width);
    Objects.checkIndex(y, height);
    return y < rows.length && x < rows[y].length ? rows[y][x] : 0;
  }

  @Override
  public String toString() {
    return "Picture " + width + "x" + height;
  }
}
