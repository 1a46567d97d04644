package org.twinline.emulator.grid;

import java.util.EnumSet;
import java.util.Set;
import org.twinline.emulator.CellColor;
import org.twinline.emulator.Style;

/**
 * A cell's style in one {@code long}, of which 0 is plain. What few cells have, a link and an
 * underline colour, goes in a second one, the cell's extra.
 */
public final class Styles {
  public static final int DEFAULT_COLOR = 0;

  private static final int DIRECT = 1 << 24;
  private static final int COLOR_BITS = 25;

  public static final long FOREGROUND = (1L << COLOR_BITS) - 1;
  public static final long BACKGROUND = FOREGROUND << COLOR_BITS;
  public static final long BOLD = 1L << 50;
  public static final long FAINT = 1L << 51;
  public static final long ITALIC = 1L << 52;
  public static final long BLINK = 1L << 53;
  public static final long INVERSE = 1L << 54;
  public static final long INVISIBLE = 1L << 55;
  public static final long CROSSED_OUT = 1L << 56;
  public static final long OVERLINE = 1L << 57;
  public static final long SINGLE_UNDERLINE = 1L << 58;
  public static final long UNDERLINE = 7 * SINGLE_UNDERLINE;
  public static final long PROTECTED = 1L << 61;

  private static final Style.Attribute[] ATTRIBUTES = Style.Attribute.values();
  private static final Style.Underline[] UNDERLINES = Style.Underline.values();

  private Styles() {}

  public static int indexed(int index) {
    return index + 1;
  }

  public static int direct(int red, int green, int blue) {
    return DIRECT | (red << 16) | (green << 8) | blue;
  }

  public static long withForeground(long style, int color) {
    return (style & ~FOREGROUND) | color;
  }

  public static long withBackground(long style, int color) {
    return (style & ~BACKGROUND) | ((long) color << COLOR_BITS);
  }

  /** Sets the underline by its number in SGR 4, and ignores a number that names none. */
  public static long withUnderline(long style, int kind) {
    return kind < UNDERLINES.length ? (style & ~UNDERLINE) | (kind * SINGLE_UNDERLINE) : style;
  }

  public static int underline(long style) {
    return (int) ((style & UNDERLINE) / SINGLE_UNDERLINE);
  }

  public static long withUnderlineColor(long extra, int color) {
    return withForeground(extra, color);
  }

  public static long withLink(long extra, long link) {
    return (extra & FOREGROUND) | (link << COLOR_BITS);
  }

  public static long link(long extra) {
    return extra >>> COLOR_BITS;
  }

  public static Style unpack(long style, long extra) {
    if (style == 0 && extra == 0) {
      return Style.PLAIN;
    }
    Set<Style.Attribute> attributes = EnumSet.noneOf(Style.Attribute.class);
    for (int i = 0; i < ATTRIBUTES.length; i++) {
      if ((style & (BOLD << i)) != 0) {
        attributes.add(ATTRIBUTES[i]);
      }
    }
    return new Style(
        color(style),
        color(style >>> COLOR_BITS),
        color(extra),
        UNDERLINES[underline(style)],
        attributes);
  }

  private static CellColor color(long bits) {
    int color = (int) (bits & FOREGROUND);
    if (color == DEFAULT_COLOR) {
      return Style.PLAIN.foreground();
    }
    return color >= DIRECT
        ? new CellColor.Direct(color - DIRECT)
        : new CellColor.Indexed(color - 1);
  }
}
