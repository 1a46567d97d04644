package org.twinline.console.view;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.twinline.emulator.Frame;
import org.twinline.emulator.Line;
import org.twinline.text.CellWidth;

/** The text in view, one line for each row, as a screen reader gets it. Offsets count UTF-16. */
public record ScreenText(String text, int caret, int selectionStart, int selectionEnd) {
  static ScreenText of(Frame frame, @Nullable Span selection) {
    var text = new StringBuilder();
    long cursorLine = frame.screenLine() + frame.cursorRow();
    int caret = -1;
    int start = -1;
    int end = -1;
    List<Line> lines = frame.lines();
    for (int row = 0; row < lines.size(); row++) {
      Line line = lines.get(row);
      long number = frame.topLine() + row;
      int offset = text.append(row > 0 ? "\n" : "").length();
      text.append(line.text());
      if (number == cursorLine) {
        caret = offset + line.text(0, frame.cursorColumn()).length();
        text.append(" ".repeat(Math.max(0, caret - text.length())));
      }
      if (selection != null && selection.touches(number)) {
        int from = offset + line.text(0, selection.from(number)).length();
        start = start < 0 ? Math.min(from, text.length()) : start;
        end = Math.min(offset + line.text(0, selection.to(number)).length(), text.length());
      }
    }
    caret = caret < 0 ? text.length() : caret;
    return new ScreenText(text.toString(), caret, start < 0 ? caret : start, end < 0 ? caret : end);
  }

  /** Returns the row that an offset lies on. */
  public int rowOf(int offset) {
    return (int) text.chars().limit(Math.max(0, offset)).filter(c -> c == '\n').count();
  }

  /** Returns the column that an offset lies in. */
  public int columnOf(int offset) {
    int end = Math.max(0, Math.min(offset, text.length()));
    return CellWidth.of(text.substring(text.lastIndexOf('\n', end - 1) + 1, end));
  }

  /** Returns the offset at which a row starts, or the text's length if there is no such row. */
  public int rowStart(int row) {
    int start = 0;
    for (int i = 0; i < row; i++) {
      start = text.indexOf('\n', start) + 1;
      if (start == 0) {
        return text.length();
      }
    }
    return start;
  }

  /** Returns the offset at which a row's text ends. */
  public int rowEnd(int row) {
    int end = text.indexOf('\n', rowStart(row));
    return end < 0 ? text.length() : end;
  }

  /** Returns the offset of the character in a cell, or of the row's end. */
  public int offsetAt(int row, int column) {
    int offset = rowStart(row);
    for (int end = rowEnd(row), used = 0; offset < end; ) {
      int codePoint = text.codePointAt(offset);
      used += Math.max(0, CellWidth.of(codePoint));
      if (used > column) {
        break;
      }
      offset += Character.charCount(codePoint);
    }
    return offset;
  }
}
