package org.twinline.console.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import org.twinline.emulator.Line;

/** A line as the program wrote it: its wrapped rows joined, and the way back to their cells. */
final class Passage {
  private final long first;
  private final List<Line> rows = new ArrayList<>();
  private final List<Integer> starts = new ArrayList<>();
  private final String text;

  /** Reads from a line to the end of its passage, but not beyond {@code limit}. */
  Passage(LongFunction<Optional<Line>> lines, long first, long limit) {
    this.first = first;
    var joined = new StringBuilder();
    Optional<Line> next = lines.apply(first);
    while (next.isPresent()) {
      Line row = next.get();
      rows.add(row);
      starts.add(joined.length());
      joined.append(row.wrapped() ? row.text(0, row.length()) : row.text());
      long following = first + rows.size();
      next = row.wrapped() && following <= limit ? lines.apply(following) : Optional.empty();
    }
    text = joined.toString();
  }

  /** Returns the passage that a line belongs to, cut off at {@code reach} rows to either side. */
  static Passage around(LongFunction<Optional<Line>> lines, long line, int reach) {
    return new Passage(lines, startOf(lines, line, reach), line + reach);
  }

  static long startOf(LongFunction<Optional<Line>> lines, long line, int reach) {
    long start = line;
    while (start > line - reach && lines.apply(start - 1).filter(Line::wrapped).isPresent()) {
      start--;
    }
    return start;
  }

  String text() {
    return text;
  }

  long lastLine() {
    return first + Math.max(0, rows.size() - 1);
  }

  /** Returns all rows, to the right edge. */
  Span whole() {
    return new Span(new Position(first, 0), new Position(lastLine(), Span.LINE_END));
  }

  /** Returns the cells that hold a range of the text, which must not be empty. */
  Span span(int from, int to) {
    Position last = cellOf(to - 1);
    int width = rows.get((int) (last.line() - first)).width(last.column());
    return new Span(cellOf(from), new Position(last.line(), last.column() + width));
  }

  private Position cellOf(int index) {
    int found = Collections.binarySearch(starts, index);
    int row = found >= 0 ? found : -found - 2;
    while (row + 1 < starts.size() && starts.get(row + 1) <= index) {
      row++;
    }
    Line line = rows.get(row);
    int column = 0;
    for (int end = starts.get(row) + units(line, 0); end <= index; end += units(line, column)) {
      column++;
    }
    return new Position(first + row, column);
  }

  /** Returns where a cell's character starts in the text, or the text's length if it is past it. */
  int indexOf(Position cell) {
    int row = (int) (cell.line() - first);
    if (row >= rows.size()) {
      return text.length();
    }
    Line line = rows.get(row);
    int column = line.width(cell.column()) == 0 ? cell.column() - 1 : cell.column();
    return Math.min(text.length(), starts.get(row) + line.text(0, column).length());
  }

  private static int units(Line line, int column) {
    if (line.hasMarks(column)) {
      return line.text(column, column + 1).length();
    }
    return line.width(column) == 0 ? 0 : Character.charCount(line.codePoint(column));
  }
}
