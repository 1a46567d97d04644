package org.twinline.emulator;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The 256 indexed colours and the dynamic ones, each as {@code 0xRRGGBB}. Immutable. */
public final class Palette {
  private static final int INDEXED = 256;
  private static final int FOREGROUND = INDEXED;
  private static final int BACKGROUND = INDEXED + 1;
  private static final int CURSOR = INDEXED + 2;
  private static final int[] ANSI = {
    0x000000, 0xCD0000, 0x00CD00, 0xCDCD00, 0x0000EE, 0xCD00CD, 0x00CDCD, 0xE5E5E5,
    0x7F7F7F, 0xFF0000, 0x00FF00, 0xFFFF00, 0x5C5CFF, 0xFF00FF, 0x00FFFF, 0xFFFFFF
  };

  private final int[] colors;

  private Palette(int[] colors) {
    this.colors = colors;
  }

  /** Returns xterm's colours: black text on white. */
  public static Palette xterm() {
    int[] colors = Arrays.copyOf(ANSI, CURSOR + 1);
    for (int i = 0; i < 216; i++) {
      colors[16 + i] = (cubeLevel(i / 36) << 16) | (cubeLevel((i / 6) % 6) << 8) | cubeLevel(i % 6);
    }
    for (int i = 0; i < 24; i++) {
      colors[232 + i] = (8 + 10 * i) * 0x010101;
    }
    colors[BACKGROUND] = 0xFFFFFF;
    return new Palette(colors);
  }

  /** Returns the colour with an index from 0 to 255. */
  public int color(int index) {
    return colors[Objects.checkIndex(index, INDEXED)];
  }

  /** Returns the colour of plain text. */
  public int foreground() {
    return colors[FOREGROUND];
  }

  /** Returns the colour to draw a style's text in, allowing for inverse, faint and invisible. */
  public int foreground(Style style) {
    if (style.has(Style.Attribute.INVISIBLE)) {
      return background(style);
    }
    int color = side(style, !style.has(Style.Attribute.INVERSE));
    return style.has(Style.Attribute.FAINT) ? fade(color, background(style)) : color;
  }

  /** Returns the colour behind plain text. */
  public int background() {
    return colors[BACKGROUND];
  }

  /** Returns the colour to fill a style's cell with, allowing for inverse. */
  public int background(Style style) {
    return side(style, style.has(Style.Attribute.INVERSE));
  }

  /** Returns the colour to draw a style's underline in. */
  public int underline(Style style) {
    return resolve(style.underlineColor(), foreground(style));
  }

  /** Returns the cursor's colour. */
  public int cursor() {
    return colors[CURSOR];
  }

  /** Returns a copy with another colour at an index from 0 to 255. */
  public Palette withColor(int index, int rgb) {
    return with(Objects.checkIndex(index, INDEXED), rgb);
  }

  /** Returns a copy with another colour for plain text. */
  public Palette withForeground(int rgb) {
    return with(FOREGROUND, rgb);
  }

  /** Returns a copy with another colour behind plain text. */
  public Palette withBackground(int rgb) {
    return with(BACKGROUND, rgb);
  }

  /** Returns a copy with another colour for the cursor. */
  public Palette withCursor(int rgb) {
    return with(CURSOR, rgb);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Palette palette && Arrays.equals(colors, palette.colors);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(colors);
  }

  private Palette with(int slot, int rgb) {
    int[] copy = colors.clone();
    copy[slot] = rgb & 0xFFFFFF;
    return new Palette(copy);
  }

  private int side(Style style, boolean front) {
    return front
        ? resolve(style.foreground(), foreground())
        : resolve(style.background(), background());
  }

  private int resolve(CellColor color, int otherwise) {
    if (color instanceof CellColor.Indexed indexed) {
      return color(indexed.index());
    }
    return color instanceof CellColor.Direct direct ? direct.rgb() : otherwise;
  }

  private static int fade(int color, int background) {
    int faded = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      faded |= ((2 * ((color >> shift) & 0xFF) + ((background >> shift) & 0xFF)) / 3) << shift;
    }
    return faded;
  }

  private static int cubeLevel(int step) {
    return step == 0 ? 0 : 55 + 40 * step;
  }
}
