package org.twinline.inspector.trace;

import java.util.List;
import org.twinline.emulator.Frame;
import org.twinline.emulator.Line;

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
        output.append(line.style(column).toSgr());
        output.append(line.text(column, Math.min(line.length(), line.runEnd(column))));
      }
      output.append(row < last ? "\033[m\r\n" : "\033[m");
    }
    // Relative, because a terminal with fewer rows has scrolled.
    output.append("\033[A".repeat(last - frame.cursorRow()));
    return output.append("\033[").append(frame.cursorColumn() + 1).append('G').toString();
  }
}
