package org.twinline.emulator.control;

import org.twinline.emulator.CellColor;
import org.twinline.emulator.Style;
import org.twinline.emulator.grid.Styles;

/** Writes a style as the SGR sequence that would select it. */
final class SgrText {
  private SgrText() {}

  /** Returns the sequence without its CSI, in xterm's order. */
  static String of(long bits, long extra) {
    Style style = Styles.unpack(bits, extra);
    int underline = Styles.underline(bits);
    return "0"
        + (style.has(Style.Attribute.BOLD) ? ";1" : "")
        + (underline == 1 ? ";4" : underline > 2 ? ";4:" + underline : "")
        + (style.has(Style.Attribute.BLINK) ? ";5" : "")
        + (style.has(Style.Attribute.INVERSE) ? ";7" : "")
        + (style.has(Style.Attribute.INVISIBLE) ? ";8" : "")
        + (style.has(Style.Attribute.FAINT) ? ";2" : "")
        + (style.has(Style.Attribute.ITALIC) ? ";3" : "")
        + (style.has(Style.Attribute.CROSSED_OUT) ? ";9" : "")
        + (underline == 2 ? ";21" : "")
        + (style.has(Style.Attribute.OVERLINE) ? ";53" : "")
        + color(style.foreground(), 30)
        + color(style.background(), 40)
        + color(style.underlineColor(), 50)
        + "m";
  }

  private static String color(CellColor color, int base) {
    if (color instanceof CellColor.Direct direct) {
      int rgb = direct.rgb();
      return ";"
          + (base + 8)
          + ":2::"
          + (rgb >> 16)
          + ":"
          + ((rgb >> 8) & 0xFF)
          + ":"
          + (rgb & 0xFF);
    }
    if (color instanceof CellColor.Indexed indexed) {
      int index = indexed.index();
      if (index >= 16 || base == 50) {
        return ";" + (base + 8) + ":5:" + index;
      }
      return ";" + (index < 8 ? base + index : base + 52 + index);
    }
    return "";
  }
}
