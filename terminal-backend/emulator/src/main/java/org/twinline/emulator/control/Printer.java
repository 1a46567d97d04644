package org.twinline.emulator.control;

import java.util.Arrays;
import org.twinline.emulator.grid.Row;
import org.twinline.emulator.grid.Screen;
import org.twinline.text.CellWidth;

/** Puts characters on the screen, a run at a time. */
final class Printer {
  private static final int NONE = -1;
  private static final int CHUNK = 256;

  private final Screen screen;
  private final Modes modes;
  private final Cursor cursor;
  private final Pen pen;
  private final Charsets charsets;
  private final Scroller scroller;
  private final int[] single = new int[1];
  private final int[] encoded = new int[2 * CHUNK + 2];
  private int repeatable = NONE;

  Printer(Page page) {
    screen = page.screen();
    modes = page.modes();
    cursor = page.cursor();
    pen = page.pen();
    charsets = page.charsets();
    scroller = page.scroller();
  }

  void printAscii(byte[] bytes, int from, int to) {
    int at = from;
    while (at < to && !charsets.isPlain()) {
      printMapped(bytes[at++]);
    }
    while (at < to) {
      wrapIfPending();
      int column = cursor.column();
      int last = Math.max(column, cursor.lastColumn());
      int count = Math.min(to - at, room(column, last));
      makeRoom(count).putAscii(column, bytes, at, count, pen.style(), pen.extra());
      cursor.printedUpTo(column + count, last);
      at += count;
      repeatable = bytes[at - 1];
    }
  }

  void print(int[] codePoints, int count) {
    int at = 0;
    while (at < count && !charsets.isPlain()) {
      printMapped(codePoints[at++]);
    }
    printRun(codePoints, at, count);
  }

  /** REP. */
  void repeat(int count) {
    if (repeatable >= ' ' && repeatable <= '~' && charsets.isPlain()) {
      byte[] run = new byte[count];
      Arrays.fill(run, (byte) repeatable);
      printAscii(run, 0, count);
    } else if (repeatable != NONE) {
      int[] run = new int[Math.min(count, CHUNK)];
      Arrays.fill(run, repeatable);
      for (int left = count; left > 0; left -= run.length) {
        printRun(run, 0, Math.min(left, run.length));
      }
    }
  }

  /** Notes that a control has come between the last character and any REP. */
  void interrupt() {
    repeatable = NONE;
  }

  private void printMapped(int c) {
    single[0] = charsets.map(c);
    printRun(single, 0, 1);
  }

  private void printRun(int[] codePoints, int from, int to) {
    for (int at = from; at < to; ) {
      int width = CellWidth.of(codePoints[at]);
      if (width == 0) {
        screen.row(cursor.row()).combine(cursor.markColumn(), codePoints[at++]);
      } else if (findRoom(width)) {
        at = printOnRow(codePoints, at, Math.min(to, at + CHUNK));
      } else {
        at++;
      }
    }
  }

  /** Wraps if a character needs it, and returns whether it then fits. */
  private boolean findRoom(int width) {
    wrapIfPending();
    if (width == 2 && cursor.column() >= cursor.lastColumn() && modes.has(Mode.AUTO_WRAP)) {
      boolean gap = screen.row(cursor.row()).isEmpty(cursor.column());
      wrap(cursor.column() + (gap ? 0 : 1));
    }
    return width == 1 || cursor.column() < cursor.lastColumn();
  }

  /** Prints up to the margin or the next combining mark, and returns where it stopped. */
  private int printOnRow(int[] codePoints, int from, int to) {
    int column = cursor.column();
    int last = Math.max(column, cursor.lastColumn());
    int room = Math.max(room(column, last), CellWidth.of(codePoints[from]));
    int cells = 0;
    int at = from;
    for (; at < to; at++) {
      int width = CellWidth.of(codePoints[at]);
      if (width == 0 || cells + width > room) {
        break;
      }
      cells = Row.encode(codePoints[at], width, encoded, cells);
    }
    makeRoom(cells).put(column, encoded, cells, pen.style(), pen.extra());
    cursor.printedUpTo(column + cells, last);
    repeatable = codePoints[at - 1];
    return at;
  }

  /** Inserting only begins at the left margin, so a run must end there. */
  private int room(int column, int last) {
    boolean beforeMargin = column < cursor.left() && modes.has(Mode.INSERT);
    return (beforeMargin ? cursor.left() : last + 1) - column;
  }

  private Row makeRoom(int cells) {
    if (modes.has(Mode.INSERT)) {
      scroller.insertCharacters(cells);
    }
    return screen.row(cursor.row());
  }

  private void wrapIfPending() {
    if (cursor.wrapPending() && modes.has(Mode.AUTO_WRAP)) {
      wrap(cursor.column() + 1);
    }
  }

  private void wrap(int cellsOfLine) {
    if (cursor.isFullWidth()) {
      screen.row(cursor.row()).setWrap(cellsOfLine);
    }
    scroller.index();
    cursor.place(cursor.row(), cursor.left());
  }
}
