package org.twinline.readline.internal.display;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps on the screen as many of a frame's rows as fit, always with the cursor's among them. */
final class Viewport {
  /** A longer jump down a tall line repaints the screen in place, instead of scrolling through. */
  private static final int LONGEST_SCROLL = 500;

  private final StringBuilder out;
  private final Painter painter;
  private final Capabilities capabilities;
  private final SidewaysWindow sideways = new SidewaysWindow();
  private @Nullable Layout layout;
  private int height = 1;

  /** The layout's row that is first on the screen. */
  private int top;

  /** How many of the layout's first rows went to the scrollback. */
  private int scrolledOff;

  /** Whether a reflow may have pushed rows above the cursor off the screen. */
  private boolean topInDoubt;

  /** Whether the rows shown are those of a layout that is a grid, with no layer over them. */
  private boolean showsGrid;

  /** How many cells of the first row hold someone else's text, which cannot be drawn again. */
  private int indent;

  Viewport(StringBuilder out, Capabilities capabilities) {
    this.out = out;
    this.capabilities = capabilities;
    painter = new Painter(out, capabilities.movesCursor());
  }

  void setFlusher(Runnable flusher) {
    painter.setFlusher(flusher);
  }

  void setHeight(int height) {
    this.height = height;
  }

  boolean isShowing() {
    return !painter.shown().isEmpty();
  }

  /** Shows a frame, by sending what differs from the last. */
  void show(Frame frame) {
    boolean sameLayout = layout != null && layout.serves(frame.shape(), frame.text());
    Layout current = sameLayout && layout != null ? layout : layOut(frame);
    boolean grid = !frame.hasLayers() && current.isGrid();
    if (!(grid && showsGrid && sameLayout && patch(current, frame))) {
      paint(frame, LONGEST_SCROLL);
    }
    showsGrid = grid;
  }

  /**
   * Goes from one grid to the next without laying out a row, which matters while the JVM is cold.
   * Returns false if that takes more than a change in the last row and a move among the rows shown.
   */
  private boolean patch(Layout layout, Frame frame) {
    if (topInDoubt) {
      return false;
    }
    CharSequence text = frame.text();
    int firstChange = frame.firstChange();
    int point = frame.point();
    int end = top + painter.shown().size();
    int cursorRow = layout.rowOfCell(point);
    if (cursorRow < top || cursorRow >= end) {
      return false;
    }
    if (firstChange != Integer.MAX_VALUE) {
      int last = layout.rowOfCell(text.length());
      if (last != end - 1
          || layout.rowOfCell(firstChange) != last
          || painter.shown().get(last - top).wraps()) {
        return false;
      }
      layout.invalidate(firstChange);
      painter.patchLastRow(layout.columnOfCell(firstChange), text, firstChange);
    }
    painter.moveTo(cursorRow - top, layout.columnOfCell(point));
    return true;
  }

  private void paint(Frame frame, int longestScroll) {
    Layout current = layOut(frame);
    if (!isShowing() || (indent > 0 && painter.shown().get(0).length() == indent)) {
      out.append(current.prompt().leftover());
    }
    Layout.Position cursor = current.locate(frame.point());
    int room = height - frame.rowsBelow().size();
    int newTop = Math.max(Math.min(top, cursor.row()), cursor.row() - room + 1);
    int end = current.rowCount(newTop + room);
    newTop = Math.max(0, end - room);
    boolean scrolls = top == scrolledOff && newTop > top && newTop - top <= longestScroll;
    int first = scrolls ? top : newTop;
    List<Row> rows = rows(frame, current, first, newTop, end, cursor);
    if (topInDoubt
        && Math.min(painter.firstDifference(rows), cursor.row() - first) < painter.row()) {
      painter.erase();
      topInDoubt = false;
    }
    painter.paint(rows, cursor.row() - first, cursor.column() - sideways.margin());
    painter.dropRows(newTop - first);
    scrolledOff = scrolls ? newTop : Math.min(scrolledOff, newTop);
    top = newTop;
  }

  private Layout layOut(Frame frame) {
    if (layout == null || !layout.serves(frame.shape(), frame.text())) {
      layout = new Layout(frame.shape(), frame.text(), indent);
    }
    layout.invalidate(frame.firstChange());
    painter.setColumns(frame.shape().columns());
    return layout;
  }

  /** Returns rows to paint, of which those before {@code kept} scroll straight off the screen. */
  private List<Row> rows(
      Frame frame, Layout current, int first, int kept, int end, Layout.Position cursor) {
    int columns = frame.shape().columns();
    if (kept - first > LONGEST_SCROLL && frame.rowsBelow().isEmpty()) {
      int passingFrom = Math.max(first + painter.shown().size(), current.firstTextRow() + 1);
      return new LazyRows(
          end - first,
          i ->
              first + i < kept && first + i >= passingFrom
                  ? current.passingRow(first + i, frame.faces())
                  : current.row(first + i, frame.faces()));
    }
    List<Row> rows = new ArrayList<>(end - first);
    if (!frame.shape().sideways()) {
      sideways.reset();
    }
    for (int i = first; i < end; i++) {
      boolean passing = i < kept && i - first >= painter.shown().size();
      Row row = passing ? current.passingRow(i, frame.faces()) : current.row(i, frame.faces());
      if (i == current.firstTextRow() && frame.shape().sideways()) {
        row =
            sideways.view(row, cursor.column(), capabilities.movesCursor() ? columns - 1 : columns);
      } else if (i == current.firstTextRow() && !frame.rightPrompt().isEmpty()) {
        addAtRight(row, new Prompt(frame.rightPrompt()).lastLine(), columns);
      }
      rows.add(row);
    }
    if (!frame.rowsBelow().isEmpty()) {
      // Where a tall text is cut off, its last row on show must not run on into these.
      rows.get(rows.size() - 1).setWraps(false);
      rows.addAll(frame.rowsBelow());
    }
    return rows;
  }

  /** The last column stays empty, so that no terminal takes the row for a wrapped one. */
  private static void addAtRight(Row row, Row right, int columns) {
    int start = columns - 1 - right.length();
    if (row.length() + 1 < start) {
      while (row.length() < start) {
        row.add(" ", Face.PLAIN, Row.NO_SOURCE);
      }
      row.add(right, 0, right.length());
    }
  }

  /** Takes it that the frame, which has only a prompt, is on the screen already. */
  void assume(Frame frame) {
    Layout current = layOut(frame);
    Layout.Position cursor = current.locate(0);
    if (cursor.row() > 0
        && cursor.column() == 0
        && current.row(cursor.row() - 1, frame.faces()).wraps()) {
      out.append(" \r");
    }
    top = Math.max(0, cursor.row() + 1 - height);
    scrolledOff = top;
    List<Row> rows = rows(frame, current, top, top, cursor.row() + 1, cursor);
    painter.assume(rows, cursor.row() - top, cursor.column() - sideways.margin());
  }

  /** Has the next frame start at a column of the cursor's row, and the text before it kept. */
  void startAfter(int column, int columns) {
    if (column >= columns - 1) {
      out.append('\n');
      return;
    }
    indent = column;
    layout = null;
    painter.assume(List.of(Row.blank(column)), 0, column);
  }

  /** Erases from a number of rows above the cursor. Someone else's text keeps a row of its own. */
  private void eraseFrom(int rowsUp) {
    if (indent > 0 && top == 0) {
      painter.eraseAfter(rowsUp, indent);
    } else {
      painter.eraseFrom(rowsUp);
    }
    forget();
  }

  /** Shows all of a frame, also what is taller than the screen, and moves to the row below it. */
  void leave(Frame frame, boolean reusesEmptyRow) {
    Layout current = layOut(frame);
    if (!frame.shape().sideways() && !current.fitsIn(height)) {
      if (indent > 0 && top == 0) {
        erase();
      }
      painter.erase();
      top = scrolledOff = Math.min(scrolledOff, top);
      paint(frame.atEnd(), Integer.MAX_VALUE);
    } else {
      show(frame);
    }
    painter.leave(!frame.text().isEmpty(), reusesEmptyRow);
    forget();
  }

  /** Returns whether the rows shown begin with the frame's first. */
  boolean showsTop() {
    return isShowing() && top == 0 && !topInDoubt && indent == 0;
  }

  /** Writes whole lines where the rows are, and the same rows again below them. */
  void insertAbove(String lines) {
    painter.insertAbove(lines, layout == null ? "" : layout.prompt().leftover());
  }

  void erase() {
    if (indent > 0) {
      eraseFrom(painter.row());
    } else if (isShowing()) {
      painter.erase();
    }
    forget();
  }

  /** Takes it that the cursor is at the start of a row with nothing of ours on the screen. */
  void forget() {
    painter.forget();
    top = 0;
    scrolledOff = 0;
    topInDoubt = false;
    if (indent > 0) {
      indent = 0;
      layout = null;
    }
  }

  /** Starts a new line's sideways scrolling from its beginning, and lets go of the last line. */
  void reset() {
    sideways.reset();
    showsGrid = false;
    layout = layout != null && layout.restart() ? layout : null;
  }

  /** Returns the index of the character at a cell given relative to the cursor, or -1. */
  int offsetAt(int rows, int columns) {
    return layout == null || !isShowing()
        ? -1
        : layout.offsetAt(
            top + painter.row() + rows, painter.column() + sideways.margin() + columns);
  }

  /** Brings the screen in line with a frame for a terminal whose size has just changed. */
  void resized(Frame frame, boolean reflows) {
    if (!isShowing() || !capabilities.movesCursor()) {
      erase();
      return;
    }
    if (!reflows) {
      eraseFrom(painter.row());
      return;
    }
    int oldRow = painter.row();
    var reflow = new Reflow(painter.shown(), oldRow, painter.column(), frame.shape().columns());
    painter.setColumns(frame.shape().columns());
    if (reflow.endsAtMargin()) {
      // Terminals differ on whether this cursor waits at the margin or has wrapped.
      out.append("  \r");
    }
    // Some terminals make room for new rows at the top, and may push even the cursor's row off.
    int rowsBelow = reflow.rows().size() - reflow.cursorRow();
    boolean cursorInDoubt = rowsBelow > painter.shown().size() - oldRow;
    if (top == 0
        && indent == 0
        && reflow.rows().size() <= height
        && !reflow.endsAtMargin()
        && !cursorInDoubt) {
      // The terminal has moved the text itself. Drawing it again would leave a second copy of any
      // rows that it pushed into the scrollback.
      painter.assume(reflow.rows(), reflow.cursorRow(), reflow.cursorColumn());
      topInDoubt |= reflow.cursorRow() > oldRow;
    } else {
      eraseFrom(reflow.cursorRow());
    }
  }
}
