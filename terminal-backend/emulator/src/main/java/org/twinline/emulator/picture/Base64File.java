package org.twinline.emulator.picture;

import java.util.Arrays;
import org.twinline.emulator.Picture;

/**
 * An image file that arrives as Base64, a character at a time. Past the limit it is only counted.
 * The JDK's decoder would need all of the text first.
 */
public final class Base64File {
  private static final String ALPHABET =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  private static final byte[] VALUES = new byte[128];

  static {
    Arrays.fill(VALUES, (byte) -1);
    for (int i = 0; i < ALPHABET.length(); i++) {
      VALUES[ALPHABET.charAt(i)] = (byte) i;
    }
  }

  private byte[] bytes = new byte[1024];
  private long length;
  private int bits;
  private int bitCount;

  /** Takes an ASCII character. Padding may come between parts, and anything else is skipped. */
  public void put(int character) {
    if (character == '=') {
      bitCount = 0;
    } else if (VALUES[character] >= 0) {
      bits = (bits << 6) | VALUES[character];
      bitCount += 6;
      if (bitCount >= 8) {
        bitCount -= 8;
        add((byte) (bits >> bitCount));
      }
    }
  }

  /** Decodes the file, or throws {@link IllegalArgumentException} with the reason. */
  public Picture decode() {
    PictureLimits.checkFile(length);
    return Bitmap.decode(bytes, (int) length);
  }

  private void add(byte value) {
    if (length < PictureLimits.MAX_FILE_BYTES) {
      if (length == bytes.length) {
        bytes = Arrays.copyOf(bytes, Math.min(2 * bytes.length, PictureLimits.MAX_FILE_BYTES));
      }
      bytes[(int) length] = value;
    }
    length++;
  }
}
