package org.twinline.console.paint;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.twinline.console.raster.Sprite;

/**
 * What a widget shows, in device pixels. The painter draws it, and the toolkit only copies it to
 * the screen: drawing through a toolkit costs more for each glyph than blending its pixels does.
 */
public final class Surface {
  /** Far more than a screen has. What lies beyond is not painted. */
  private static final int MAX_SIDE = 1 << 14;

  /** A rectangle of pixels. */
  public record Area(int x, int y, int width, int height) {}

  private final int width;
  private final int height;
  private final int[] pixels;
  private int clipLeft;
  private int clipTop;
  private int clipRight;
  private int clipBottom;
  private int changedLeft = MAX_SIDE;
  private int changedTop = MAX_SIDE;
  private int changedRight;
  private int changedBottom;

  /** Creates a transparent surface for a grid. */
  public Surface(Geometry geometry) {
    width = Math.min(geometry.width(), MAX_SIDE);
    height = Math.min(geometry.height(), MAX_SIDE);
    pixels = new int[width * height];
    clipRight = width;
    clipBottom = height;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** Returns the array itself: row after row of {@code 0xAARRGGBB}, opaque where painted. */
  public int[] pixels() {
    return pixels;
  }

  /** Takes over the pixels of the surface that this one replaces, as far as it fits. */
  public void copyFrom(Surface old) {
    for (int y = 0; y < Math.min(height, old.height); y++) {
      System.arraycopy(old.pixels, y * old.width, pixels, y * width, Math.min(width, old.width));
    }
  }

  /** Returns the bounds of what was drawn since the last call, or null if nothing was. */
  public @Nullable Area takeChanges() {
    if (changedRight == 0) {
      return null;
    }
    var changes =
        new Area(changedLeft, changedTop, changedRight - changedLeft, changedBottom - changedTop);
    changedLeft = MAX_SIDE;
    changedTop = MAX_SIDE;
    changedRight = 0;
    changedBottom = 0;
    return changes;
  }

  /** Confines drawing to an area from now on. */
  void clip(Area area) {
    clipLeft = Math.max(0, area.x);
    clipTop = Math.max(0, area.y);
    clipRight = Math.min(width, area.x + area.width);
    clipBottom = Math.min(height, area.y + area.height);
  }

  void fill(int x, int y, int columns, int rows, int rgb) {
    int left = Math.max(clipLeft, x);
    int right = Math.min(clipRight, x + columns);
    int top = Math.max(clipTop, y);
    int bottom = Math.min(clipBottom, y + rows);
    if (touch(left, top, right, bottom)) {
      int first = top * width + left;
      Arrays.fill(pixels, first, first + right - left, Colors.OPAQUE | rgb);
      for (int row = top + 1; row < bottom; row++) {
        System.arraycopy(pixels, first, pixels, row * width + left, right - left);
      }
    }
  }

  /**
   * Lays a colour on through the stencil of a cell whose corner is at a point, from {@code fromX}
   * to before {@code toX}.
   */
  void stamp(Stencil stencil, int cellX, int cellY, int rgb, int fromX, int toX) {
    int x = cellX + stencil.left;
    int y = cellY + stencil.top;
    int left = Math.max(Math.max(clipLeft, fromX), x);
    int right = Math.min(Math.min(clipRight, toX), x + stencil.width);
    int top = Math.max(clipTop, y);
    int bottom = Math.min(clipBottom, y + stencil.height);
    if (touch(left, top, right, bottom)) {
      int from = (top - y) * stencil.width + left - x;
      for (int to = top * width + left; to < bottom * width; to += width, from += stencil.width) {
        blend(stencil.ink, from, to, right - left, rgb);
      }
    }
  }

  /** Lays on the pixels of a sprite that fall from {@code fromX} to before {@code toX}. */
  void overlay(Sprite sprite, int x, int y, int fromX, int toX) {
    int left = Math.max(Math.max(clipLeft, fromX), x);
    int right = Math.min(Math.min(clipRight, toX), x + sprite.width());
    int top = Math.max(clipTop, y);
    int bottom = Math.min(clipBottom, y + sprite.height());
    if (touch(left, top, right, bottom)) {
      int[] source = sprite.pixels();
      for (int row = top; row < bottom; row++) {
        for (int column = left; column < right; column++) {
          int over = source[(row - y) * sprite.width() + column - x];
          int at = row * width + column;
          pixels[at] =
              over >>> 24 == 255
                  ? over
                  : Colors.mix(pixels[at], 0, over >>> 24) + (over & 0xffffff);
        }
      }
    }
  }

  private void blend(byte[] ink, int from, int to, int count, int rgb) {
    for (int i = 0; i < count; i++) {
      int share = ink[from + i] & 0xff;
      if (share != 0) {
        pixels[to + i] = Colors.mix(pixels[to + i], rgb, share);
      }
    }
  }

  /** Notes a change, and returns false if it is of no pixel. */
  private boolean touch(int left, int top, int right, int bottom) {
    if (left >= right || top >= bottom) {
      return false;
    }
    changedLeft = Math.min(changedLeft, left);
    changedTop = Math.min(changedTop, top);
    changedRight = Math.max(changedRight, right);
    changedBottom = Math.max(changedBottom, bottom);
    return true;
  }
}
