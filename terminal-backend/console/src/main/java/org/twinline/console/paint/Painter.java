package org.twinline.console.paint;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.twinline.console.paint.Picture.Cursor;
import org.twinline.console.paint.Picture.Row;
import org.twinline.console.paint.Surface.Area;

/**
 * Brings a surface from the last picture to the next, and touches only what may differ. A glyph can
 * reach into the next row, as accents and double-height letters do, but no further.
 */
public final class Painter {
  private final Surface surface;
  private final Glyphs glyphs;
  private final Geometry geometry;
  private final CellPainter cells;
  private @Nullable Picture last;

  /** Starts on a surface of unknown content. Another font or size needs another painter. */
  public Painter(Surface surface, Glyphs glyphs, Geometry geometry) {
    this.surface = surface;
    this.glyphs = glyphs;
    this.geometry = geometry;
    cells = new CellPainter(surface, glyphs, geometry);
  }

  /** Paints a picture, and returns false if it must be painted again for glyphs that it lacks. */
  public boolean paint(Picture picture) {
    Picture before = last;
    glyphs.startPicture((long) geometry.columns() * geometry.rows());
    boolean[] stale = staleRows(before, picture);
    for (int row = 0; row < stale.length; row++) {
      if (stale[row]) {
        cells.orderGlyphs(picture.rows().get(row));
      }
    }
    for (int from = 0, to = 1; from < stale.length; from = to++) {
      while (to < stale.length && stale[to] == stale[from]) {
        to++;
      }
      if (stale[from]) {
        repaint(picture, from, to, band(from, to, stale.length));
      }
    }
    Cursor old = before == null ? null : before.cursor();
    Cursor cursor = picture.cursor();
    boolean moved = !Objects.equals(old, cursor);
    if (old != null && moved && old.row() < stale.length && !stale[old.row()]) {
      repaint(picture, old.row(), old.row() + 1, cellOf(old, picture));
    }
    if (cursor != null && (moved || stale[cursor.row()])) {
      surface.clip(cellOf(cursor, picture));
      cells.cursor(picture.rows().get(cursor.row()), cursor);
    }
    last = glyphs.isPictureComplete() ? picture : null;
    return last != null;
  }

  private static boolean[] staleRows(@Nullable Picture before, Picture picture) {
    List<Row> rows = picture.rows();
    boolean[] stale = new boolean[rows.size()];
    for (int row = 0; row < stale.length; row++) {
      if (before == null
          || before.background() != picture.background()
          || before.rows().size() != rows.size()
          || !before.rows().get(row).looksLike(rows.get(row))) {
        stale[Math.max(0, row - 1)] = true;
        stale[row] = true;
        stale[Math.min(stale.length - 1, row + 1)] = true;
      }
    }
    return stale;
  }

  /** Paints an area that lies within some rows, with what their neighbours put into it. */
  private void repaint(Picture picture, int from, int to, Area area) {
    List<Row> rows = picture.rows();
    surface.clip(area);
    surface.fill(area.x(), area.y(), area.width(), area.height(), picture.background());
    for (int row = from; row < to; row++) {
      cells.backgrounds(rows.get(row), row, picture.background());
    }
    for (int row = Math.max(0, from - 1); row < Math.min(rows.size(), to + 1); row++) {
      cells.foregrounds(rows.get(row), row);
    }
  }

  /** Returns the area of some rows, with the padding beside them. */
  private Area band(int from, int to, int rowCount) {
    int top = from == 0 ? 0 : geometry.y(from);
    int bottom = to == rowCount ? geometry.height() : geometry.y(to);
    return new Area(0, top, geometry.width(), bottom - top);
  }

  private Area cellOf(Cursor cursor, Picture picture) {
    int span = picture.rows().get(cursor.row()).span(cursor.column());
    CellSize cell = geometry.cell();
    return new Area(
        geometry.x(cursor.column()), geometry.y(cursor.row()), span * cell.width(), cell.height());
  }
}
