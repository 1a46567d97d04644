package org.twinline.emulator.control;

import java.util.Arrays;
import org.twinline.emulator.grid.Row;
import org.twinline.emulator.grid.Screen;
import org.twinline.text.CellWidth;

/** Puts characters on the screen, a run at a time. */
final class CharacterWriter {
  private static final int NONE = -1;
  private static final int CHUNK = 256;

  private final Screen screen;
  private final ModeSet modes;
  private final Cursor cursor;
  private final Pen pen;
  private final Charsets charsets;
  private final Scroller scroller;
  private final TextRun text = new TextRun();
  private final int[] repeated = new int[2 * CHUNK];
  private int repeatable = NONE;

  CharacterWriter(PageParts page) {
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
      print(bytes[at++]);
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

  /** Prints what needs no more than its cells, and returns where that ends. */
  int printSome(byte[] bytes, int from, int to) {
    if (!charsets.isPlain()) {
      return from;
    }
    int end = text.decode(bytes, from, to);
    printCells(text.cells(), text.count());
    return end;
  }

  void print(int codePoint) {
    int mapped = charsets.isPlain() ? codePoint : charsets.map(codePoint);
    if (CellWidth.of(mapped) == 0) {
      screen.row(cursor.row()).combine(cursor.markColumn(), mapped);
    } else {
      printRepeated(mapped, 1);
    }
  }

  /** REP. */
  void repeat(int count) {
    if (repeatable >= ' ' && repeatable <= '~' && charsets.isPlain()) {
      byte[] run = new byte[count];
      Arrays.fill(run, (byte) repeatable);
      printAscii(run, 0, count);
    } else if (repeatable != NONE) {
      for (int left = count; left > 0; left -= CHUNK) {
        printRepeated(repeatable, Math.min(left, CHUNK));
      }
    }
  }

  /** Notes that a control has come between the last character and any REP. */
  void interrupt() {
    repeatable = NONE;
  }

  private void printRepeated(int codePoint, int times) {
    int width = CellWidth.of(codePoint);
    for (int i = 0; i < times; i++) {
      Row.encode(codePoint, width, repeated, i * width);
    }
    printCells(repeated, times * width);
  }

  private void printCells(int[] cells, int count) {
    for (int at = 0; at < count; ) {
      int width = Row.widthOf(cells[at]);
      at = findRoom(width) ? printOnRow(cells, at, count) : at + width;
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

  /** Prints up to the margin, and returns where it stopped. */
  private int printOnRow(int[] cells, int from, int to) {
    int column = cursor.column();
    int last = Math.max(column, cursor.lastColumn());
    int end = Math.min(to, from + Math.max(room(column, last), Row.widthOf(cells[from])));
    end -= Row.widthOf(cells[end - 1]) == 2 ? 1 : 0;
    makeRoom(end - from).put(column, cells, from, end - from, pen.style(), pen.extra());
    cursor.printedUpTo(column + end - from, last);
    repeatable = Row.codePointOf(cells[Row.widthOf(cells[end - 1]) == 0 ? end - 2 : end - 1]);
    return end;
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
