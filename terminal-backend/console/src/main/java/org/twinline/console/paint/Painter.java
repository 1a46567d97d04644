package org.twinline.console.paint;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.twinline.console.paint.Picture.Cursor;
import org.twinline.console.paint.Picture.Row;

/** Brings a surface from the last picture to the next, and touches only what differs. */
public final class Painter {
  /**
   * A JavaFX canvas that is out of sight queues its drawing commands until one fill covers them
   * all, so the whole is painted again after this many rows.
   */
  private static final int MAX_ROWS_BETWEEN_WIPES = 2000;

  private final Surface surface;
  private final Geometry geometry;
  private final CellPainter cells;
  private @Nullable Picture last;
  private int rowsSinceWipe;

  /** Starts on a surface of unknown content. Another font or size needs another painter. */
  public Painter(Surface surface, Geometry geometry) {
    this.surface = surface;
    this.geometry = geometry;
    cells = new CellPainter(surface, geometry);
  }

  /** Paints a picture. */
  public void paint(Picture picture) {
    Picture before = last;
    last = picture;
    List<Row> rows = picture.rows();
    boolean[] stale = new boolean[rows.size()];
    boolean wipe =
        before == null
            || before.background() != picture.background()
            || before.rows().size() != rows.size()
            || rowsSinceWipe > MAX_ROWS_BETWEEN_WIPES
            || markChanges(before.rows(), rows, stale) > rows.size() * 3 / 4;
    if (wipe) {
      rowsSinceWipe = 0;
      surface.fill(0, 0, geometry.width(), geometry.height(), picture.background());
    }
    for (int row = 0; row < stale.length; row++) {
      if (!wipe && stale[row]) {
        rowsSinceWipe++;
        clear(row, picture);
      }
      stale[row] |= wipe;
      if (stale[row]) {
        cells.backgrounds(rows.get(row), row, picture.background());
      }
    }
    for (int row = 0; row < stale.length; row++) {
      if (stale[row]) {
        cells.foregrounds(rows.get(row), row);
      }
    }
    moveCursor(wipe || before == null ? null : before.cursor(), picture, stale);
  }

  private static int markChanges(List<Row> before, List<Row> after, boolean[] stale) {
    int changed = 0;
    for (int row = 0; row < stale.length; row++) {
      if (!before.get(row).looksLike(after.get(row))) {
        changed++;
        if (hasTallRows(before) || hasTallRows(after)) {
          return stale.length;
        }
        stale[row] = true;
        if (before.get(row).mayOverflow() || after.get(row).mayOverflow()) {
          stale[Math.max(0, row - 1)] = true;
          stale[Math.min(stale.length - 1, row + 1)] = true;
        }
      }
    }
    return changed;
  }

  private static boolean hasTallRows(List<Row> rows) {
    return rows.stream().anyMatch(row -> row.scaleY != 1);
  }

  /** Clears a row, and the padding beside it. */
  private void clear(int row, Picture picture) {
    int top = row == 0 ? 0 : geometry.y(row);
    int bottom = row == picture.rows().size() - 1 ? geometry.height() : geometry.y(row + 1);
    surface.fill(0, top, geometry.width(), Math.max(0, bottom - top), picture.background());
  }

  private void moveCursor(@Nullable Cursor from, Picture picture, boolean[] repainted) {
    Cursor to = picture.cursor();
    boolean changed = !Objects.equals(from, to);
    if (from != null && changed && !repainted[from.row()]) {
      cells.redraw(picture.rows().get(from.row()), from.row(), from.column());
    }
    if (to != null && (changed || repainted[to.row()])) {
      cells.cursor(picture.rows().get(to.row()), to);
    }
  }
}
