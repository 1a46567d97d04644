package org.twinline.emulator.grid;

import java.util.ArrayList;
import java.util.List;

/** One resize of the normal screen: it rewraps all rows, and decides which of them are shown. */
final class ScreenReflow {
  /** What takes the place of the parts that were given. */
  record Result(Scrollback scrollback, Grid grid, long topLine, Position cursor, Position saved) {}

  private final Scrollback scrollback;
  private final Grid grid;
  private final List<byte[]> below;
  private final Anchors anchors;
  private final long topLine;

  /**
   * Takes a scrollback and a grid, which it uses up, and the rows below the screen and the anchors,
   * which it brings up to date.
   */
  ScreenReflow(
      Scrollback scrollback, Grid grid, List<byte[]> below, Anchors anchors, long topLine) {
    this.scrollback = scrollback;
    this.grid = grid;
    this.below = below;
    this.anchors = anchors;
    this.topLine = topLine;
  }

  Result resize(int columns, int rows, int maxRows, Position cursor, Position saved) {
    int history = scrollback.size();
    int oldRows = grid.height();
    int inUse = below.isEmpty() ? Math.max(grid.rowsInUse(), cursor.row() + 1) : oldRows;
    long oldest = topLine - history;
    List<Anchors.Anchor> anchored = anchors.take(oldest, Long.MAX_VALUE);
    List<Position> places =
        new ArrayList<>(
            List.of(down(cursor, history), down(saved, history), down(Position.HOME, history)));
    int firstAnchor = places.size();
    for (Anchors.Anchor anchor : anchored) {
      places.add(anchor.from(oldest));
      inUse = Math.max(inUse, Math.min(oldRows, anchor.from(topLine).row() + 1));
    }
    var rewrapped = new Scrollback(columns);
    var reflow =
        new Reflow(scrollback.widest(), columns, rewrapped, maxRows, places, places.get(0));
    feed(reflow, inUse);
    anchors.putAll(anchored, i -> reflow.movedBeforeDrops(firstAnchor + i), oldest);

    // A full screen stays full, from the scrollback; any other keeps its top line while it can.
    int top = Math.max(rewrapped.size() - rows, inUse == oldRows ? 0 : reflow.moved(2).row());
    top = Math.min(top, reflow.moved(0).row());
    Grid shown = takeScreen(rewrapped, top, columns, rows);
    Position movedSaved = saved.row() < inUse ? down(reflow.moved(1), -top) : saved;
    return new Result(
        rewrapped,
        shown,
        oldest + top + reflow.dropped(),
        down(reflow.moved(0), -top),
        movedSaved.within(columns, rows));
  }

  private void feed(Reflow reflow, int rowsInUse) {
    var packer = new RowPacker();
    for (int i = 0; i < rowsInUse; i++) {
      packer.pack(grid.row(i), scrollback);
    }
    while (scrollback.size() > 0) {
      reflow.add(scrollback.takeFirst());
    }
    while (!below.isEmpty()) {
      reflow.add(below.remove(below.size() - 1));
    }
    reflow.finish(false);
  }

  /** Takes the rows from {@code top} on away: a screenful, and the rest to wait below it. */
  private Grid takeScreen(Scrollback rewrapped, int top, int columns, int rows) {
    while (rewrapped.size() > top + rows) {
      below.add(rewrapped.takeLast());
    }
    var shown = new Grid(columns, rows);
    while (rewrapped.size() > top) {
      Row row = shown.row(rewrapped.size() - 1 - top);
      RowPacker.unpack(rewrapped.takeLast(), row);
    }
    return shown;
  }

  private static Position down(Position place, int rows) {
    return new Position(place.row() + rows, place.column(), place.wrapPending());
  }
}
