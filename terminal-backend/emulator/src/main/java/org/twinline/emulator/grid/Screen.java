package org.twinline.emulator.grid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.twinline.emulator.Contents;
import org.twinline.emulator.Line;
import org.twinline.emulator.LineAnchor;

/** The normal screen with its scrollback, and the alternate screen. */
public final class Screen {
  /** How far narrowing may stretch the scrollback past its limit before it drops lines. */
  public static final int MAX_REFLOW_EXCESS = 1_000_000;

  private final Links links = new Links();
  private final Pictures pictures = new Pictures(this::forgetSnapshots);
  private final Anchors anchors = new Anchors();
  private final RowPacker packer = new RowPacker();
  private final Map<Long, Line> unpacked = new HashMap<>();

  /**
   * Rows that a resize pushed below the screen to keep the cursor on it, the last row first. They
   * scroll in, and are erased with the bottom of the screen.
   */
  private final List<byte[]> below = new ArrayList<>();

  private Scrollback scrollback;
  private int scrollbackLimit;
  private int columns;
  private int rows;
  private Grid normal;
  private Grid alternate;
  private Grid shown;
  private boolean onAlternate;
  private long topLine;
  private int layout;

  public Screen(int columns, int rows, int scrollbackLimit) {
    this.columns = columns;
    this.rows = rows;
    this.scrollbackLimit = scrollbackLimit;
    scrollback = new Scrollback(columns);
    normal = new Grid(columns, rows);
    alternate = new Grid(columns, rows);
    shown = normal;
  }

  public int columns() {
    return columns;
  }

  public int rows() {
    return rows;
  }

  public Row row(int index) {
    return shown.row(index);
  }

  public Links links() {
    return links;
  }

  public Pictures pictures() {
    return pictures;
  }

  public boolean isAlternate() {
    return onAlternate;
  }

  public void setAlternate(boolean on) {
    onAlternate = on;
    shown = on ? alternate : normal;
  }

  public long topLine() {
    return topLine;
  }

  public long firstLine() {
    return onAlternate ? topLine : topLine - scrollback.size();
  }

  public int layout() {
    return layout;
  }

  /** Returns a copy of a line of the screen or the scrollback. */
  public Line line(long number) {
    if (number >= topLine) {
      return row((int) (number - topLine)).snapshot(links, pictures);
    }
    if (unpacked.size() > 4 * rows) {
      unpacked.clear();
    }
    return unpacked.computeIfAbsent(number, this::unpack);
  }

  /** Returns a copy of all lines, at a cost that hardly grows with the scrollback. */
  public Contents contents() {
    List<Row> copies = new ArrayList<>();
    for (int i = 0; i < rows; i++) {
      copies.add(row(i).resized(columns));
    }
    Scrollback above = onAlternate ? new Scrollback(columns) : scrollback.share();
    return new Contents(firstLine(), new CopiedLines(above, copies));
  }

  /** Returns an anchor for a line, which has ended if the normal screen shows no such line. */
  public LineAnchor anchor(long line) {
    var anchor = new Anchors.Anchor();
    if (!onAlternate && line >= firstLine() && line < topLine + rows) {
      anchors.put(anchor, line, 0);
    }
    return anchor;
  }

  /** Ends the anchors whose lines have left the scrollback. */
  public void dropLostAnchors() {
    anchors.drop(Long.MIN_VALUE, topLine - scrollback.size());
  }

  /** Scrolls the rows from {@code top} to before {@code end} up, by at most their number. */
  public void scrollUp(int top, int end, int count, long blank, boolean save) {
    if (!anchors.isEmpty() && !onAlternate) {
      moveAnchorsUp(top, end, count, save && top == 0);
    }
    for (int i = top; i < top + count; i++) {
      if (save && top == 0 && !onAlternate) {
        save(row(i));
      }
      if (!below.isEmpty() && end == rows && !onAlternate) {
        RowPacker.unpack(below.remove(below.size() - 1), row(i));
      } else {
        row(i).clear(blank);
      }
    }
    shown.rotate(top, end, count);
  }

  /** Scrolls the rows from {@code top} to before {@code end} down, by at most their number. */
  public void scrollDown(int top, int end, int count, long blank) {
    shown.rotate(top, end, end - top - count);
    blankRows(top, top + count, blank);
    if (!onAlternate) {
      anchors.drop(topLine + end - count, topLine + end);
      anchors.shift(topLine + top, topLine + end - count, count);
    }
  }

  /** Makes rows as new, so that the line above them no longer goes on into them. */
  public void clearRows(int from, int to, long blank) {
    dropAnchors(from, to);
    blankRows(from, to, blank);
  }

  /** Ends the anchors on some rows of the screen. */
  public void dropAnchors(int from, int to) {
    if (!onAlternate && from < to) {
      anchors.drop(topLine + from, topLine + to);
    }
  }

  private void blankRows(int from, int to, long blank) {
    for (int i = from; i < to; i++) {
      row(i).clear(blank);
    }
    if (to == rows && !onAlternate) {
      below.clear();
      anchors.drop(topLine + rows, Long.MAX_VALUE);
    }
    if (from < to) {
      endLineAbove(from);
    }
  }

  /** Makes a row the start of a line. */
  public void endLineAbove(int index) {
    if (index > 0) {
      row(index - 1).setWrap(0);
    } else if (!onAlternate && scrollback.size() > 0) {
      scrollback.unwrapLast();
      unpacked.remove(topLine - 1);
    }
  }

  public void clearScrollback() {
    scrollback = new Scrollback(columns);
    unpacked.clear();
    if (!pictures.isEmpty() && below.isEmpty()) {
      Set<Integer> onScreen = new HashSet<>();
      forEachRow(
          row -> {
            for (int column = 0; column < row.used; column++) {
              onScreen.add(Tiles.picture(row.tile(column)));
            }
          });
      pictures.retain(onScreen);
    }
  }

  /** Lets go of the copies of lines, which hold their pictures. */
  private void forgetSnapshots() {
    unpacked.clear();
    forEachRow(Row::forgetSnapshot);
  }

  private void forEachRow(Consumer<Row> action) {
    for (int i = 0; i < rows; i++) {
      action.accept(normal.row(i));
      action.accept(alternate.row(i));
    }
  }

  public void setScrollbackLimit(int lines) {
    scrollbackLimit = lines;
    scrollback.trimTo(lines);
  }

  /**
   * Changes the size, and returns where the cursor and the normal screen's saved cursor went. While
   * the alternate screen is shown, the saved cursor is the one that will come back.
   *
   * @param atOnce how many of the scrollback's newest rows to rewrap now, at least. The others wait
   *     for {@link #rewrapBlock}.
   */
  public List<Position> resize(
      int newColumns, int newRows, Position cursor, Position saved, int atOnce) {
    dropLostAnchors();
    List<Block> older = scrollback.takeAllBut(atOnce);
    layout += newColumns == columns && scrollback.isRewrapped() ? 0 : 1;
    long afterOlder = topLine - scrollback.size();
    List<Position> moved = reflow(newColumns, newRows, onAlternate ? saved : cursor, saved);
    // If some of the newer rows did not fit, none of the older ones does.
    if (topLine - scrollback.size() == afterOlder) {
      scrollback.prepend(older);
      scrollback.trimTo(maxRows());
      reserveNumbers();
    }
    int cut = onAlternate ? Math.max(0, cursor.row() + 1 - newRows) : 0;
    Grid cropped = new Grid(newColumns, newRows);
    for (int i = 0; i < Math.min(newRows, rows - cut); i++) {
      cropped.set(i, alternate.row(cut + i).resized(newColumns));
    }
    alternate = cropped;
    columns = newColumns;
    rows = newRows;
    unpacked.clear();
    setAlternate(onAlternate);
    return onAlternate ? List.of(cursor.within(columns, rows), moved.get(0)) : moved;
  }

  /** Rewraps the normal screen and the scrollback, and returns where the two cursors went. */
  private List<Position> reflow(int newColumns, int newRows, Position cursor, Position saved) {
    ScreenReflow.Result result =
        new ScreenReflow(scrollback, normal, below, anchors, topLine)
            .resize(newColumns, newRows, maxRows(), cursor, saved);
    scrollback = result.scrollback();
    normal = result.grid();
    topLine = result.topLine();
    return List.of(result.cursor(), result.saved());
  }

  /**
   * Rewraps a block that a resize has left, and returns false if there was none. It prefers one
   * within a screenful from a line. Only the block's lines and older ones get new numbers.
   */
  public boolean rewrapBlock(long nearLine) {
    long oldest = topLine - scrollback.size();
    long near = Math.max(oldest, Math.min(nearLine, topLine)) - oldest;
    Block block = scrollback.nextToRewrap(near, near + rows);
    if (block == null) {
      return false;
    }
    Block rewrapped = scrollback.emptyBlock();
    Reflow.rewrap(block, rewrapped, anchors, oldest + scrollback.indexOf(block));
    scrollback.replace(block, rewrapped);
    scrollback.trimTo(maxRows());
    dropLostAnchors();
    unpacked.clear();
    layout++;
    return true;
  }

  /** Raises all numbers if need be, so that rewrapping what is left cannot take any below 0. */
  private void reserveNumbers() {
    long lacking = scrollback.mostGrowth() - (topLine - scrollback.size());
    if (lacking > 0) {
      topLine += lacking;
      anchors.shift(Long.MIN_VALUE, Long.MAX_VALUE, lacking);
    }
  }

  private int maxRows() {
    return (int) Math.min((long) scrollbackLimit + MAX_REFLOW_EXCESS, Integer.MAX_VALUE);
  }

  private void moveAnchorsUp(int top, int end, int count, boolean saved) {
    // Rows that wait below the screen scroll in with it.
    long last = end == rows ? Long.MAX_VALUE : topLine + end;
    if (!saved) {
      anchors.drop(topLine + top, topLine + top + count);
      anchors.shift(topLine + top + count, last, -count);
    } else if (end < rows) {
      // The rows under the margin stay, while the numbers go on.
      anchors.shift(last, Long.MAX_VALUE, count);
    }
  }

  private void save(Row row) {
    packer.pack(row, scrollback);
    topLine++;
    // Dropping two for one lets a scrollback that narrowing has stretched shrink gradually.
    for (int i = 0; i < 2 && scrollback.size() > scrollbackLimit; i++) {
      scrollback.removeFirst();
    }
  }

  private Line unpack(long number) {
    Row row = scrollback.row((int) (number - topLine) + scrollback.size());
    return new RowSnapshot(row, links, pictures);
  }
}
