package org.twinline.emulator.picture;

/** How large pictures may be. A small heap lowers the limits, so that output cannot exhaust it. */
public final class PictureLimits {
  private static final long HEAP = Runtime.getRuntime().maxMemory();

  /** The most pixels in a row or a column. */
  public static final int MAX_SIDE = 1 << 14;

  /** The most pixels in one picture. */
  public static final int MAX_PIXELS = (int) Math.min(1 << 24, HEAP / 8 / Integer.BYTES);

  /** The most bytes in an image file. */
  public static final int MAX_FILE_BYTES = (int) Math.min(32 << 20, HEAP / 16);

  /** The most bytes that one emulator's pictures take together. */
  public static final long MAX_TOTAL_BYTES = Math.min(256 << 20, HEAP / 4);

  private PictureLimits() {}

  static boolean allows(long width, long height) {
    return width <= MAX_SIDE && height <= MAX_SIDE && width * height <= MAX_PIXELS;
  }

  static void checkSize(long width, long height) {
    if (width < 1 || height < 1 || !allows(width, height)) {
      throw new IllegalArgumentException(
          "a picture has 1 to "
              + MAX_SIDE
              + " pixels each way and at most "
              + MAX_PIXELS
              + " in all, not "
              + width
              + "x"
              + height);
    }
  }

  static void checkFile(long bytes) {
    if (bytes > MAX_FILE_BYTES) {
      throw new IllegalArgumentException(
          "an image file has at most " + MAX_FILE_BYTES + " bytes, not " + bytes);
    }
  }
}
