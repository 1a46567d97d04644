package org.twinline.emulator.control;

import java.util.List;
import org.twinline.emulator.grid.Position;
import org.twinline.emulator.grid.Screen;

/** The parts that make up the writing surface, for the controls that work on several of them. */
record PageParts(
    Screen screen,
    ModeSet modes,
    Cursor cursor,
    Pen pen,
    Charsets charsets,
    TabStops tabs,
    SavedCursors savedCursors,
    Eraser eraser,
    Scroller scroller) {

  static PageParts create(int columns, int rows, int scrollback) {
    var screen = new Screen(columns, rows, scrollback);
    var modes = new ModeSet();
    var cursor = new Cursor(screen, modes);
    var pen = new Pen();
    var charsets = new Charsets(modes);
    return new PageParts(
        screen,
        modes,
        cursor,
        pen,
        charsets,
        new TabStops(),
        new SavedCursors(screen, modes, cursor, pen, charsets),
        new Eraser(screen, cursor, pen),
        new Scroller(screen, cursor, pen));
  }

  /** HT and CHT. */
  void tab(int count) {
    if (cursor.wrapPending() && modes.has(Mode.MORE_FIX) && modes.has(Mode.AUTO_WRAP)) {
      scroller.nextLine();
      tabs.forward(cursor, 1);
    } else {
      tabs.forward(cursor, count);
    }
  }

  /** HT. Unlike CHT, it is remembered for the transcript. */
  void horizontalTab() {
    int row = cursor.row();
    int from = cursor.column();
    tab(1);
    if (cursor.row() == row) {
      screen.row(row).markTab(from, cursor.column());
    }
  }

  void resize(int columns, int rows, int atOnce) {
    if (columns != screen.columns() || rows != screen.rows()) {
      List<Position> moved =
          screen.resize(columns, rows, cursor.position(), savedCursors.normalPosition(), atOnce);
      cursor.resetMargins();
      cursor.place(moved.get(0));
      savedCursors.setNormalPosition(moved.get(1));
    }
  }
}
