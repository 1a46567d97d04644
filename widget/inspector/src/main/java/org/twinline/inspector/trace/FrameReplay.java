package org.twinline.inspector.trace;

import java.util.List;
import org.twinline.emulator.CellColor;
import org.twinline.emulator.Frame;
import org.twinline.emulator.Line;
import org.twinline.emulator.Style;

/** Writes the output that draws a remembered screen on another terminal. */
public final class FrameReplay {
  private FrameReplay() {}

  /** Returns escape sequences and text that clear a terminal and draw the frame on it. */
  public static String of(Frame frame) {
    List<Line> lines = frame.lines();
    int last = lines.size() - 1;
    while (last > frame.cursorRow() && lines.get(last).length() == 0) {
      last--;
    }
    var output = new StringBuilder("\033[m\033[H\033[2J\033[3J");
    for (int row = 0; row <= last; row++) {
      Line line = lines.get(row);
      for (int column = 0; column < line.length(); column = line.runEnd(column)) {
        output.append(rendition(line.style(column)));
        output.append(line.text(column, Math.min(line.length(), line.runEnd(column))));
      }
      output.append(row < last ? "\033[m\r\n" : "\033[m");
    }
    // Relative, because a terminal with fewer rows has scrolled.
    output.append("\033[A".repeat(last - frame.cursorRow()));
    return output.append("\033[").append(frame.cursorColumn() + 1).append('G').toString();
  }

  private static String rendition(Style style) {
    var codes = new StringBuilder("\033[0");
    for (Style.Attribute attribute : style.attributes()) {
      codes.append(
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
    codes.append(style.underline() == Style.Underline.NONE ? "" : ";4");
    return codes + color(";38", style.foreground()) + color(";48", style.background()) + "m";
  }

  private static String color(String layer, CellColor color) {
    if (color instanceof CellColor.Direct direct) {
      int rgb = direct.rgb();
      return layer + ";2;" + ((rgb >> 16) & 0xff) + ";" + ((rgb >> 8) & 0xff) + ";" + (rgb & 0xff);
    }
    return color instanceof CellColor.Indexed indexed ? layer + ";5;" + indexed.index() : "";
  }
}
