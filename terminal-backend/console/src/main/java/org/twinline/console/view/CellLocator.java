package org.twinline.console.view;

import java.util.Optional;
import org.twinline.console.CellPosition;
import org.twinline.console.paint.CellSize;
import org.twinline.console.paint.Geometry;
import org.twinline.console.paint.VisualOrder;
import org.twinline.emulator.Frame;
import org.twinline.emulator.Line;

/** Converts between cells and a surface's pixels, for the frame that the user is looking at. */
public final class CellLocator {
  private final Viewport viewport;
  private final ViewOptions options;
  private Geometry geometry = new Geometry(new CellSize(8, 16, 12), 0, 0, 0, 0, 0, 0);

  CellLocator(Viewport viewport, ViewOptions options) {
    this.options = options;
    this.viewport = viewport;
  }

  void setGeometry(Geometry geometry) {
    this.geometry = geometry;
  }

  Geometry geometry() {
    return geometry;
  }

  /** Returns the cursor's cell, which may be out of view. */
  public CellPosition cursor() {
    Frame frame = viewport.frame();
    return new CellPosition(frame.screenLine() + frame.cursorRow(), frame.cursorColumn());
  }

  /** Returns the pixels of the character in a cell, or nothing if it is out of view. */
  public Optional<Box> bounds(CellPosition cell) {
    Frame frame = viewport.frame();
    long row = cell.line() - frame.topLine();
    if (row < 0 || row >= viewport.rows() || cell.column() < 0) {
      return Optional.empty();
    }
    Line line = frame.lines().get((int) row);
    int scale = widthScale(line);
    if (cell.column() >= frame.columns() / scale) {
      return Optional.empty();
    }
    int column = firstColumn(line, cell.column());
    CellSize size = geometry.cell();
    return Optional.of(
        new Box(
            geometry.x(order((int) row).visualColumn(column) * scale),
            geometry.y((int) row),
            (double) line.width(column) * scale * size.width(),
            size.height()));
  }

  /** Returns the first cell of the character under a pixel, or nothing if that is off the grid. */
  public Optional<CellPosition> cellAt(double x, double y) {
    Frame frame = viewport.frame();
    int row = geometry.rowAt(y);
    double column = geometry.columnAt(x);
    if (row < 0 || row >= viewport.rows() || column < 0 || column >= frame.columns()) {
      return Optional.empty();
    }
    return Optional.of(
        new CellPosition(
            frame.topLine() + row,
            firstColumn(frame.lines().get(row), (int) logicalColumn(row, column))));
  }

  /** Returns the emulator's column for one of the grid, with a fraction for the place within it. */
  double logicalColumn(int row, double shownColumn) {
    return order(row).logicalColumn(shownColumn / widthScale(viewport.frame().lines().get(row)));
  }

  private VisualOrder order(int row) {
    return VisualOrder.of(viewport.frame(), row, options.text());
  }

  private static int widthScale(Line line) {
    return line.scale() == Line.Scale.NORMAL ? 1 : 2;
  }

  private static int firstColumn(Line line, int column) {
    return line.width(column) == 0 ? column - 1 : column;
  }
}
