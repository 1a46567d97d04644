package org.twinline.console.cast;

import java.util.List;
import org.twinline.emulator.CellColor;
import org.twinline.emulator.Frame;
import org.twinline.emulator.Line;
import org.twinline.emulator.Style;

/** The output that draws a frame's text, styles and cursor on an empty screen. */
public final class ScreenDump {
  private ScreenDump() {}

  public static String of(Frame frame) {
    var dump = new StringBuilder(frame.alternateScreen() ? "\033[?1049h" : "");
    List<Line> lines = frame.lines();
    for (int row = 0; row < lines.size(); row++) {
      Line line = lines.get(row);
      for (int column = 0; column < frame.columns(); column = line.runEnd(column)) {
        Style style = line.style(column);
        boolean plain = style.equals(Style.PLAIN);
        String text = line.text(column, line.runEnd(column));
        if (!plain || !text.isBlank()) {
          dump.append(moveTo(row, column));
          dump.append(plain ? text.stripTrailing() : select(style) + text + "\033[m");
        }
      }
    }
    if (dump.length() > 0 || frame.cursorRow() > 0 || frame.cursorColumn() > 0) {
      dump.append(moveTo(frame.cursorRow(), frame.cursorColumn()));
    }
    return dump.append(frame.cursorVisible() ? "" : "\033[?25l").toString();
  }

  private static String moveTo(int row, int column) {
    return "\033[" + (row + 1) + ";" + (column + 1) + "H";
  }

  private static String select(Style style) {
    var sgr = new StringBuilder("\033[0");
    for (Style.Attribute attribute : style.attributes()) {
      sgr.append(
          switch (attribute) {
            case BOLD -> ";1";
            case FAINT -> ";2";
            case ITALIC -> ";3";
            case BLINK -> ";5";
            case INVERSE -> ";7";
            case INVISIBLE -> ";8";
            case CROSSED_OUT -> ";9";
            case OVERLINE -> ";53";
          });
    }
    sgr.append(
        switch (style.underline()) {
          case NONE -> "";
          case SINGLE -> ";4";
          case DOUBLE -> ";4:2";
          case CURLY -> ";4:3";
          case DOTTED -> ";4:4";
          case DASHED -> ";4:5";
        });
    return sgr
        + color(38, style.foreground())
        + color(48, style.background())
        + color(58, style.underlineColor())
        + "m";
  }

  private static String color(int target, CellColor color) {
    if (color instanceof CellColor.Direct direct) {
      int rgb = direct.rgb();
      return ";" + target + ";2;" + (rgb >> 16) + ";" + ((rgb >> 8) & 0xff) + ";" + (rgb & 0xff);
    }
    return color instanceof CellColor.Indexed indexed ? ";" + target + ";5;" + indexed.index() : "";
  }
}
