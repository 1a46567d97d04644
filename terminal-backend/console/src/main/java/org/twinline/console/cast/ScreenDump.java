package org.twinline.console.cast;

import java.util.List;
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
          dump.append(plain ? text.stripTrailing() : style.toSgr() + text + "\033[m");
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
}
