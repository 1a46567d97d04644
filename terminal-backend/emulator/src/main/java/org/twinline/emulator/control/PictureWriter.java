package org.twinline.emulator.control;

import org.twinline.emulator.Picture;
import org.twinline.emulator.grid.Pictures;
import org.twinline.emulator.grid.Position;
import org.twinline.emulator.grid.Row;
import org.twinline.emulator.grid.Screen;
import org.twinline.emulator.grid.Tiles;

/** Puts pictures on the screen, a row of tiles at a time. */
final class PictureWriter {
  /** Where the cursor is left. All but the last scroll the screen as the picture needs. */
  enum CursorEnd {
    /** On the picture's last row, in its first column. */
    BOTTOM_LEFT,
    /** On the picture's last row, after it. */
    BOTTOM_RIGHT,
    /** Where it was. What does not fit on the screen is cut off. */
    UNMOVED
  }

  /**
   * A picture and its size in cells.
   *
   * @param seeThrough whether cells that lie under wholly transparent tiles keep their contents
   */
  record Placement(Picture picture, double columns, double rows, boolean seeThrough) {}

  private final PageParts page;
  private final Screen screen;
  private final Cursor cursor;

  PictureWriter(PageParts page) {
    this.page = page;
    screen = page.screen();
    cursor = page.cursor();
  }

  /** Moves to the next line if the last character filled this one. */
  void wrapIfPending() {
    if (cursor.wrapPending() && page.modes().has(Mode.AUTO_WRAP)) {
      page.scroller().nextLine();
    }
  }

  /** Writes a picture from the top left corner of the screen, and leaves the cursor alone. */
  void writeAtHome(Placement placement) {
    Position before = cursor.position();
    cursor.place(0, 0);
    write(placement, CursorEnd.UNMOVED);
    cursor.place(before);
  }

  void write(Placement placement, CursorEnd end) {
    Position start = cursor.position();
    int last = start.column() > cursor.right() ? screen.columns() - 1 : cursor.right();
    int columns = cells(placement.columns());
    int shown = Math.min(columns, last + 1 - start.column());
    Pictures pictures = screen.pictures();
    int number = pictures.add(placement.picture(), placement.columns(), placement.rows());
    for (int y = 0; y < cells(placement.rows()); y++) {
      if (y > 0 && !nextRow(end)) {
        break;
      }
      Row row = screen.row(cursor.row());
      for (int x = 0; x < shown; x++) {
        int column = start.column() + x;
        if (!placement.seeThrough() || row.isBare(column) || !isTransparent(placement, x, y)) {
          int hidden = x == shown - 1 && last == screen.columns() - 1 ? columns - shown : 0;
          pictures.put(row, column, Tiles.of(number, x, y, hidden), page.pen().blank());
        }
      }
    }
    switch (end) {
      case BOTTOM_LEFT -> cursor.settle();
      case BOTTOM_RIGHT -> cursor.printedUpTo(start.column() + shown, last);
      case UNMOVED -> cursor.place(start);
    }
  }

  /** Moves down, and returns false if there is no row to move to. */
  private boolean nextRow(CursorEnd end) {
    boolean scrolls = cursor.row() == cursor.bottom() && cursor.isBetweenLeftAndRight();
    if (scrolls && end != CursorEnd.UNMOVED) {
      page.scroller().index();
      return true;
    }
    int before = cursor.row();
    cursor.down(1);
    return cursor.row() > before;
  }

  private static int cells(double size) {
    // A size that rounding has left a hair over a whole number takes no further cell.
    return (int) Math.max(1, Math.min(Math.ceil(size - 1e-6), Tiles.MAX_SPAN));
  }

  private static boolean isTransparent(Placement placement, int column, int row) {
    Picture picture = placement.picture();
    double across = picture.width() / placement.columns();
    double down = picture.height() / placement.rows();
    int right = (int) Math.min(picture.width(), Math.round((column + 1) * across));
    int bottom = (int) Math.min(picture.height(), Math.round((row + 1) * down));
    for (int y = (int) Math.round(row * down); y < bottom; y++) {
      for (int x = (int) Math.round(column * across); x < right; x++) {
        if (picture.pixel(x, y) != 0) {
          return false;
        }
      }
    }
    return true;
  }
}
