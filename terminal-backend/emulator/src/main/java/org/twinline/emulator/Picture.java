package org.twinline.emulator;

import java.awt.image.BufferedImage;
import org.twinline.emulator.picture.Bitmap;
import org.twinline.emulator.picture.ImageFiles;
import org.twinline.emulator.picture.PictureSequence;

/**
 * An immutable image that a terminal can show. Only the emulator implements this.
 *
 * <p>A picture has at most 16,384 pixels each way and 16,777,216 in all, and takes at most an
 * eighth of the JVM's largest heap.
 */
public interface Picture {
  /**
   * Copies pixels, given row by row as {@code 0xAARRGGBB} and not premultiplied.
   *
   * @throws IllegalArgumentException if the size is past the limits, or does not match the array
   */
  static Picture of(int width, int height, int[] argb) {
    return Bitmap.copyOf(width, height, argb);
  }

  /**
   * Copies an image.
   *
   * @throws IllegalArgumentException if its size is past the limits
   */
  static Picture of(BufferedImage image) {
    return ImageFiles.copyOf(image);
  }

  /**
   * Decodes the contents of a PNG, JPEG, GIF or uncompressed TIFF file, taking the first of several
   * images. This needs the module {@code java.desktop}, but no display.
   *
   * @throws IllegalArgumentException with the reason, if it cannot be decoded or is too large
   */
  static Picture decode(byte[] file) {
    return Bitmap.decode(file);
  }

  /** Returns the width in pixels. */
  int width();

  /** Returns the height in pixels. */
  int height();

  /** Returns a pixel as {@code 0xAARRGGBB}, not premultiplied. */
  int pixel(int x, int y);

  /**
   * Returns the OSC 1337 sequence that shows this picture pixel for pixel, or smaller if the
   * terminal is too narrow. It leaves the cursor after the picture, on its last row.
   *
   * @throws IllegalArgumentException if the picture's PNG file would be past the limit for files
   */
  default String toSequence() {
    return PictureSequence.of(this, "auto");
  }

  /**
   * Returns a {@linkplain #toSequence() sequence} that scales the picture to a width in cells.
   *
   * @throws IllegalArgumentException if the width is not positive, or the file would be too large
   */
  default String toSequence(int columns) {
    if (columns < 1) {
      throw new IllegalArgumentException("a picture cannot be " + columns + " columns wide");
    }
    return PictureSequence.of(this, Integer.toString(columns));
  }
}
