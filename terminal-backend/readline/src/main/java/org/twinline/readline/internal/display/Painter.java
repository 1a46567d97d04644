package org.twinline.readline.internal.display;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns the difference between the rows on the screen and the rows wanted into output. Rows count
 * from the first one painted, and all movement is relative.
 */
final class Painter {
  private static final Row BLANK = new Row(0);
  private static final String ERASE_TO_END = "\033[K";

  /** While many rows are painted, the output is sent on each time it has this many characters. */
  private static final int LONG_OUTPUT = 1 << 20;

  private final StringBuilder out;
  private final boolean movesCursor;
  private final Moves moves = new Moves();
  private List<Row> shown = List.of();
  private int columns = 2;
  private int row;
  private int column;
  private Face pen = Face.PLAIN;
  private @Nullable Runnable flusher;
  private @Nullable Redraw redraw;

  /**
   * The output that erases the rows shown, and that paints them again with the cursor where it was.
   */
  private record Redraw(int row, int column, String erasing, String painting) {}

  Painter(StringBuilder out, boolean movesCursor) {
    this.out = out;
    this.movesCursor = movesCursor;
  }

  void setFlusher(Runnable flusher) {
    this.flusher = flusher;
  }

  List<Row> shown() {
    return shown;
  }

  int row() {
    return row;
  }

  int column() {
    return column;
  }

  void setColumns(int columns) {
    this.columns = columns;
  }

  /** Takes it that the screen shows these rows, with the cursor at this place among them. */
  void assume(List<Row> rows, int cursorRow, int cursorColumn) {
    redraw = null;
    shown = rows;
    row = cursorRow;
    column = cursorColumn;
  }

  /** Returns the first row that differs from what is shown, or the number of rows if none does. */
  int firstDifference(List<Row> rows) {
    int index = 0;
    while (index < rows.size()
        && index < shown.size()
        && rows.get(index).looksLike(shown.get(index))) {
      index++;
    }
    return index;
  }

  void paint(List<Row> rows, int cursorRow, int cursorColumn) {
    redraw = null;
    List<Row> before = shown;
    if (!movesCursor && firstDifference(rows) < row) {
      leave(false, true);
      before = shown;
    }
    shown = rows;
    boolean wrapping = false;
    for (int i = 0; i < rows.size(); i++) {
      String verbatim = rows.get(i).verbatim();
      if (verbatim != null) {
        pass(i, verbatim, wrapping);
      }
      wrapping =
          verbatim != null || paintRow(i, i < before.size() ? before.get(i) : BLANK, wrapping);
      if (out.length() > LONG_OUTPUT && flusher != null) {
        flusher.run();
      }
    }
    if (before.size() > rows.size() && movesCursor) {
      moveTo(rows.size(), 0);
      out.append("\033[J");
    }
    moveTo(cursorRow, cursorColumn);
    setPen(Face.PLAIN);
  }

  /**
   * Replaces the last row from a column on with the plain rest of a text, which must not fill it.
   */
  void patchLastRow(int changedColumn, CharSequence text, int firstChange) {
    redraw = null;
    int index = shown.size() - 1;
    Row cells = shown.get(index);
    int oldLength = cells.length();
    int fromColumn = changedColumn;
    int start = firstChange;
    while (fromColumn < oldLength
        && start < text.length()
        && cells.glyph(fromColumn).charAt(0) == text.charAt(start)) {
      fromColumn++;
      start++;
    }
    if (fromColumn == oldLength && start == text.length()) {
      return;
    }
    String rest = text.subSequence(start, text.length()).toString();
    cells.replaceRest(fromColumn, rest.toCharArray(), start);
    moveTo(index, fromColumn);
    out.append(rest);
    column += rest.length();
    if (oldLength > column) {
      eraseTo(oldLength);
    }
  }

  /** Writes a full row onto a blank one. */
  private void pass(int index, String text, boolean wrapping) {
    if (!wrapping) {
      moveTo(index, 0);
    }
    setPen(Face.PLAIN);
    out.append(text);
    row = index;
    column = columns;
  }

  /** Returns whether the row was written to its last column and runs on into the next. */
  private boolean paintRow(int index, Row old, boolean wrapping) {
    Row wanted = shown.get(index);
    int first = 0;
    while (wanted.sameCell(old, first)) {
      first++;
    }
    int end = wanted.length();
    while (end > first && wanted.sameCell(old, end - 1)) {
      end--;
    }
    if (wanted.wraps() && !old.wraps() && old.length() == columns) {
      // A resize left this row full but ended. Only writing its last cell again makes it run on.
      first = Math.min(first, columns - 1);
      end = columns;
    }
    if (wrapping) {
      // A terminal leaves the cursor on the last column until the next character arrives.
      // Send one, so that the rows stay joined and movement starts from a known place.
      row = index;
      column = 0;
      if (wanted.length() == 0) {
        setPen(Face.PLAIN);
        out.append(" \r");
      } else {
        write(wanted, 0, 1);
        first = Math.max(first, column);
      }
    }
    if (first < end) {
      moveTo(index, wanted.isSecondHalf(first) ? first - 1 : first);
      write(wanted, column, end);
    }
    if (old.length() > wanted.length()) {
      moveTo(index, wanted.length());
      eraseTo(old.length());
    }
    if (row == index && column == columns && movesCursor) {
      if (wanted.wraps() && index + 1 < shown.size()) {
        return true;
      }
      out.append('\r');
      column = 0;
    }
    return false;
  }

  private void write(Row cells, int start, int end) {
    for (column = start; column < end || cells.isSecondHalf(column); column++) {
      setPen(cells.face(column));
      out.append(cells.glyph(column));
    }
  }

  private void eraseTo(int end) {
    setPen(Face.PLAIN);
    if (movesCursor) {
      out.append(ERASE_TO_END);
    } else {
      out.append(" ".repeat(end - column));
      column = end;
    }
  }

  private void setPen(Face face) {
    if (!pen.sameAs(face)) {
      out.append(pen.off()).append(face.on());
      pen = face;
    }
  }

  void moveTo(int toRow, int toColumn) {
    if (toRow == row && toColumn == column) {
      return;
    }
    setPen(Face.PLAIN);
    if (toRow < row) {
      out.append(Moves.up(row - toRow));
    } else if (toRow > row) {
      out.append("\n".repeat(toRow - row));
      column = 0;
    }
    row = toRow;
    if (movesCursor) {
      out.append(moves.between(column, toColumn));
    } else {
      retypeTo(toColumn);
    }
    column = toColumn;
  }

  /** Moves along the row of a terminal that knows only backspace and carriage return. */
  private void retypeTo(int toColumn) {
    int back = column - toColumn;
    if (back > toColumn) {
      out.append('\r');
      column = 0;
    } else if (back > 0) {
      out.append("\b".repeat(back));
    }
    if (toColumn > column) {
      write(shown.get(row), column, toColumn);
    }
  }

  /** Takes note that the first rows have scrolled off the screen. */
  void dropRows(int count) {
    if (count > 0) {
      shown = new ArrayList<>(shown.subList(count, shown.size()));
    }
    row -= count;
  }

  /** Moves to the start of a fresh row, which the text's last may be, and forgets those shown. */
  void leave(boolean hasText, boolean reusesEmptyRow) {
    int last = shown.size() - 1;
    if (reusesEmptyRow
        && last > 0
        && shown.get(last).length() == 0
        && (hasText || shown.get(last - 1).wraps())) {
      if (movesCursor && shown.get(last - 1).wraps()) {
        unwrap(last - 1);
      }
      moveTo(last, 0);
      out.append(ERASE_TO_END);
    } else {
      moveTo(last + 1, 0);
    }
    forget();
  }

  /**
   * Parts a full row from the one below, by erasing its last character and writing it again. If the
   * two stayed joined, a resize would run them together, and the next redraw would erase both.
   */
  private void unwrap(int index) {
    Row full = shown.get(index);
    int lastCell = full.length() - 1;
    moveTo(index, full.isSecondHalf(lastCell) ? lastCell - 1 : lastCell);
    eraseTo(full.length());
    write(full, column, full.length());
  }

  /** Writes whole lines where the rows are, then hidden text, and the same rows again. */
  void insertAbove(String lines, String hidden) {
    if (redraw == null || redraw.row != row || redraw.column != column) {
      redraw = planRedraw();
    }
    out.append(redraw.erasing).append(lines).append(hidden).append(redraw.painting);
  }

  /** A flood of lines goes above the same rows, so this is worked out once for all of them. */
  private Redraw planRedraw() {
    var sent = new StringBuilder();
    var trial = new Painter(sent, movesCursor);
    trial.setColumns(columns);
    trial.assume(shown, row, column);
    trial.erase();
    int erased = sent.length();
    trial.paint(shown, row, column);
    return new Redraw(row, column, sent.substring(0, erased), sent.substring(erased));
  }

  /** Clears the rows shown, and leaves the cursor where they began. */
  void erase() {
    if (movesCursor) {
      eraseFrom(row);
    } else if (!shown.isEmpty()) {
      moveTo(row, 0);
      eraseTo(shown.get(row).length());
      out.append('\r');
    }
    forget();
  }

  /** Clears the screen from a number of rows above the cursor on down. */
  void eraseFrom(int rowsUp) {
    if (rowsUp > 0) {
      out.append(Moves.up(rowsUp));
    }
    // Erasing from the very first cell makes some terminals copy the screen to their scrollback.
    out.append("\r\033[C\033[J\r").append(ERASE_TO_END);
    forget();
  }

  /** Like {@link #eraseFrom}, but keeps that row's first cells, and moves to the row below it. */
  void eraseAfter(int rowsUp, int kept) {
    out.append(rowsUp > 0 ? Moves.up(rowsUp) : "").append('\r').append(moves.between(0, kept));
    out.append("\033[J\n");
    forget();
  }

  void forget() {
    assume(List.of(), 0, 0);
  }
}
