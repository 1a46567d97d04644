package org.twinline.emulator.grid;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.twinline.emulator.PromptMark;

/** Wraps rows again for a new width, one at a time, and follows places in them. */
final class Reflow {
  private final RowPacker packer = new RowPacker();
  private final PackedRows result;
  private final Row source;
  private final Row target;
  private final int maxRows;
  private final List<Position> places;
  private final List<Position> moved;
  private final @Nullable Position cursor;

  /** For each source row that holds places, their indexes. */
  private final Map<Integer, List<Integer>> placesByRow = new HashMap<>();

  private final BitSet rowsWithPlaces = new BitSet();
  private int sourceRow;
  private int column;
  private boolean lineBegun;
  private int dropped;

  /**
   * Prepares to rewrap into an empty queue. The rows of the places and the cursor count from the
   * first row that will be added. The cursor's cell counts as text even if it is blank.
   */
  Reflow(
      int oldColumns,
      int newColumns,
      PackedRows result,
      int maxRows,
      List<Position> places,
      @Nullable Position cursor) {
    this.result = result;
    this.cursor = cursor;
    source = new Row(oldColumns);
    target = new Row(newColumns);
    this.maxRows = maxRows;
    this.places = places;
    moved = new ArrayList<>(places);
    for (int i = 0; i < places.size(); i++) {
      int row = places.get(i).row();
      placesByRow.computeIfAbsent(row, any -> new ArrayList<>()).add(i);
      rowsWithPlaces.set(row);
    }
  }

  /**
   * Rewraps a block that starts at a line into an empty one. Its anchors and the older ones move,
   * so that the lines after it keep their numbers.
   */
  static void rewrap(Block block, Block rewrapped, Anchors anchors, long first) {
    List<Anchors.Anchor> anchored = anchors.take(first, first + block.size());
    List<Position> places = anchored.stream().map(anchor -> anchor.from(first)).toList();
    var reflow =
        new Reflow(
            block.columns(), rewrapped.columns(), rewrapped, Integer.MAX_VALUE, places, null);
    for (int i = 0; i < block.size(); i++) {
      reflow.add(block.get(i));
    }
    reflow.finish(true);
    int added = rewrapped.size() - block.size();
    anchors.shift(Long.MIN_VALUE, first, -added);
    anchors.putAll(anchored, reflow::moved, first - added);
  }

  void add(byte[] packed) {
    if (!lineBegun
        && RowPacker.isSimple(packed)
        && fits(packed)
        && !rowsWithPlaces.get(sourceRow)) {
      result.add(packed, packed.length);
      dropExcess();
    } else {
      RowPacker.unpack(packed, source);
      rewrap();
    }
    sourceRow++;
  }

  /** Ends the last row. If it was wrapped and more rows follow elsewhere, it stays wrapped. */
  void finish(boolean moreFollow) {
    if (lineBegun) {
      endRow(moreFollow ? column : 0);
    }
  }

  /** Returns how many of the oldest new rows did not fit. */
  int dropped() {
    return dropped;
  }

  /** Returns where a place went, with its row as an index into the new rows. */
  Position moved(int place) {
    Position at = moved.get(place);
    return new Position(Math.max(0, at.row() - dropped), at.column(), at.wrapPending());
  }

  /** Returns where a place went, counting the new rows that did not fit too. */
  Position movedBeforeDrops(int place) {
    return moved.get(place);
  }

  private boolean fits(byte[] packed) {
    return RowPacker.used(packed) <= target.columns();
  }

  private void rewrap() {
    // Of a picture that ends the line, only the first tile wraps as text does.
    int picture = Tiles.startOfLastPicture(source);
    int length = Math.max(source.textLength(), picture + 1);
    if (cursor != null && cursor.row() == sourceRow && source.wrapAt == 0) {
      length = Math.max(length, cursor.column() + 1);
    }
    int from = 0;
    do {
      int room = target.columns() - column;
      if (from < length && room < (source.isTail(from + 1) ? 2 : 1)) {
        endRow(column);
        room = target.columns();
      }
      int to = Math.min(length, from + room);
      to = source.isTail(to) ? to - 1 : to;
      append(from, to, to == length ? Integer.MAX_VALUE : to);
      from = to;
    } while (from < length);
    lineBegun = source.wrapAt > 0;
    if (!lineBegun) {
      int coloredBlanks = Math.min(source.used - length, target.columns() - column);
      target.copy(source, length, column, coloredBlanks);
      if (picture >= 0 && source.tile(length - 1) != 0) {
        Tiles.continuePicture(source, length - 1, target, column - 1);
      }
      endRow(0);
    }
  }

  /** Appends cells, and moves the places and marks from {@code from} to before {@code reach}. */
  private void append(int from, int to, int reach) {
    target.copy(source, from, column, to - from);
    target.scale = source.scale;
    int last = target.columns() - 1;
    for (PromptMark mark : source.prompts) {
      if (mark.column() >= from && mark.column() < reach) {
        int at = Math.min(column + mark.column() - from, last);
        target.addPrompt(new PromptMark(mark.kind(), at, mark.exitStatus()));
      }
    }
    for (int i : placesByRow.getOrDefault(sourceRow, List.of())) {
      Position place = places.get(i);
      if (place.column() >= from && place.column() < reach) {
        int at = column + place.column() - from + (place.wrapPending() ? 1 : 0);
        boolean pending = at > last && (place.wrapPending() || source.wrapAt > 0);
        moved.set(i, new Position(dropped + result.size(), Math.min(at, last), pending));
      }
    }
    column += to - from;
  }

  private void endRow(int wrapAt) {
    target.setWrap(wrapAt);
    packer.pack(target, result);
    dropExcess();
    target.clear(0);
    column = 0;
  }

  private void dropExcess() {
    if (result.size() > maxRows) {
      result.removeFirst();
      dropped++;
    }
  }
}
