package org.twinline.console.paint;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.twinline.console.paint.Drawing.Cursor;
import org.twinline.console.paint.Drawing.Row;
import org.twinline.console.paint.Surface.Area;

/**
 * Brings a surface from the last drawing to the next, and touches only what may differ. A glyph can
 * reach into the next row, as accents and double-height letters do, but no further.
 */
public final class Painter {
  private final Surface surface;
  private final Glyphs glyphs;
  private final Geometry geometry;
  private final TileSprites tiles;
  private final CellPainter cells;
  private @Nullable Drawing last;

  /** Starts on a surface of unknown content. Another font or size needs another painter. */
  public Painter(Surface surface, Glyphs glyphs, Geometry geometry) {
    this.surface = surface;
    this.glyphs = glyphs;
    this.geometry = geometry;
    tiles = new TileSprites(geometry.cell(), glyphs.clock());
    cells = new CellPainter(surface, glyphs, tiles, geometry);
  }

  /**
   * Paints a drawing, and returns false if it must be painted again for glyphs or tiles that it
   * lacks.
   */
  public boolean paint(Drawing drawing) {
    Drawing before = last;
    glyphs.startDrawing((long) geometry.columns() * geometry.rows());
    tiles.startDrawing((long) geometry.columns() * geometry.rows());
    boolean[] stale = staleRows(before, drawing);
    for (int row = 0; row < stale.length; row++) {
      if (stale[row]) {
        cells.orderGlyphs(drawing.rows().get(row));
      }
    }
    for (int from = 0, to = 1; from < stale.length; from = to++) {
      while (to < stale.length && stale[to] == stale[from]) {
        to++;
      }
      if (stale[from]) {
        repaint(drawing, from, to, band(from, to, stale.length));
      }
    }
    Cursor old = before == null ? null : before.cursor();
    Cursor cursor = drawing.cursor();
    boolean moved = !Objects.equals(old, cursor);
    if (old != null && moved && old.row() < stale.length && !stale[old.row()]) {
      repaint(drawing, old.row(), old.row() + 1, cellOf(old, drawing));
    }
    if (cursor != null && (moved || stale[cursor.row()])) {
      surface.clip(cellOf(cursor, drawing));
      cells.cursor(drawing.rows().get(cursor.row()), cursor);
    }
    last = glyphs.isDrawingComplete() && tiles.isDrawingComplete() ? drawing : null;
    return last != null;
  }

  private static boolean[] staleRows(@Nullable Drawing before, Drawing drawing) {
    List<Row> rows = drawing.rows();
    boolean[] stale = new boolean[rows.size()];
    for (int row = 0; row < stale.length; row++) {
      if (before == null
          || before.background() != drawing.background()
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
  private void repaint(Drawing drawing, int from, int to, Area area) {
    List<Row> rows = drawing.rows();
    surface.clip(area);
    surface.fill(area.x(), area.y(), area.width(), area.height(), drawing.background());
    for (int row = from; row < to; row++) {
      cells.backgrounds(rows.get(row), row, drawing.background());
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

  private Area cellOf(Cursor cursor, Drawing drawing) {
    int span = drawing.rows().get(cursor.row()).span(cursor.column());
    CellSize cell = geometry.cell();
    return new Area(
        geometry.x(cursor.column()), geometry.y(cursor.row()), span * cell.width(), cell.height());
  }
}
