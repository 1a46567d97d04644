package org.twinline.emulator.picture;

import java.util.Arrays;
import java.util.Optional;
import org.twinline.emulator.Picture;

/**
 * Decodes Sixel data as it arrives. Each data character paints a column of six pixels. Memory is
 * taken only for what is painted, and pixels that are never painted are transparent.
 */
public final class SixelDecoder {
  private static final int BAND = 6;
  private static final int MAX_ASPECT = 10;

  /** Larger numbers are reduced to this, which is past every limit. */
  private static final int MAX_NUMBER = 1 << 20;

  private static final int[] UNPAINTED = {};

  private final SixelPalette palette;
  private final int[] parameters = new int[5];
  private int parameter;

  /** The introducer whose parameters are being read, or 0. */
  private int command;

  private int[][] rows = {};
  private int color;
  private int repeat = 1;
  private int x;
  private int y;
  private int width;
  private int height;
  private int aspect = 1;

  public SixelDecoder(SixelPalette palette) {
    this.palette = palette;
    color = palette.get(3);
  }

  /** Takes a printable ASCII character. */
  public void put(int c) {
    if (c >= '0' && c <= '9') {
      if (parameter < parameters.length) {
        parameters[parameter] = Math.min(parameters[parameter] * 10 + c - '0', MAX_NUMBER);
      }
    } else if (c == ';') {
      parameter = Math.min(parameter + 1, parameters.length);
    } else if (c != ' ') {
      endCommand();
      begin(c);
    }
  }

  /** Returns how many times as tall as wide a pixel is. */
  public int aspect() {
    return aspect;
  }

  /**
   * Returns the picture, if it has any size.
   *
   * @throws IllegalArgumentException if it is too large
   */
  public Optional<Picture> finish() {
    endCommand();
    if (width == 0 || height == 0) {
      return Optional.empty();
    }
    PictureLimits.checkSize(width, height);
    for (int row = 0; row < rows.length; row++) {
      rows[row] = rows[row].length > width ? Arrays.copyOf(rows[row], width) : rows[row];
    }
    return Optional.of(new Bitmap(width, height, rows));
  }

  private void begin(int c) {
    if (c >= '?') {
      paint(c - '?');
    } else if (c == '$') {
      x = 0;
    } else if (c == '-') {
      x = 0;
      y = Math.min(y + BAND, MAX_NUMBER);
    } else {
      command = c;
      parameter = 0;
      Arrays.fill(parameters, 0);
    }
  }

  private void endCommand() {
    switch (command) {
      case '!' -> repeat = Math.max(1, parameters[0]);
      case '#' -> selectColor();
      case '"' -> {
        long ratio = Math.round((double) parameters[0] / Math.max(1, parameters[1]));
        aspect = (int) Math.max(1, Math.min(ratio, MAX_ASPECT));
        grow(parameters[2], parameters[3]);
      }
      default -> {}
    }
    command = 0;
  }

  private void selectColor() {
    if (parameters[1] == 1) {
      palette.setHls(parameters[0], parameters[2], parameters[3], parameters[4]);
    } else if (parameters[1] == 2) {
      palette.setRgb(parameters[0], parameters[2], parameters[3], parameters[4]);
    }
    color = palette.get(parameters[0]);
  }

  private void paint(int bits) {
    int end = Math.min(x + repeat, MAX_NUMBER);
    int bottom = y + Integer.SIZE - Integer.numberOfLeadingZeros(bits);
    if (bits != 0 && grow(end, bottom)) {
      addRows(bottom);
      for (int left = bits; left != 0; left &= left - 1) {
        Arrays.fill(row(y + Integer.numberOfTrailingZeros(left), end), x, end, color);
      }
    }
    x = end;
    repeat = 1;
  }

  /** Makes the picture at least so large, and returns whether it is still within the limits. */
  private boolean grow(int leastWidth, int leastHeight) {
    width = Math.max(width, leastWidth);
    height = Math.max(height, leastHeight);
    boolean allowed = PictureLimits.allows(width, height);
    if (!allowed && rows.length > 0) {
      rows = new int[0][];
    }
    return allowed;
  }

  private void addRows(int count) {
    if (count > rows.length) {
      int old = rows.length;
      rows = Arrays.copyOf(rows, Math.max(count, 2 * old));
      Arrays.fill(rows, old, rows.length, UNPAINTED);
    }
  }

  private int[] row(int index, int length) {
    if (rows[index].length < length) {
      rows[index] = Arrays.copyOf(rows[index], Math.max(width, rows[index].length * 3 / 2));
    }
    return rows[index];
  }
}
