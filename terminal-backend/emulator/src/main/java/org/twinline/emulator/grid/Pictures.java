package org.twinline.emulator.grid;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.twinline.emulator.Picture;
import org.twinline.emulator.PictureTile;
import org.twinline.emulator.picture.PictureLimits;

/** The pictures that cells refer to by number. Past the limit, the oldest are dropped. */
public final class Pictures {
  /** What a picture, and each of its rows, takes besides the pixels, roughly. */
  private static final int OVERHEAD_BYTES = 1024;

  private static final int ROW_OVERHEAD_BYTES = 24;

  private static final class Entry {
    final Picture picture;
    double columns;
    double rows;
    int tiles;

    Entry(Picture picture, double columns, double rows) {
      this.picture = picture;
      this.columns = columns;
      this.rows = rows;
    }

    long bytes() {
      return (4L * picture.width() + ROW_OVERHEAD_BYTES) * picture.height() + OVERHEAD_BYTES;
    }
  }

  private final Map<Integer, Entry> entries = new LinkedHashMap<>();
  private final Runnable onChange;
  private int lastNumber;
  private long bytes;

  /** Takes what to run when pictures that cells refer to are dropped or changed. */
  Pictures(Runnable onChange) {
    this.onChange = onChange;
  }

  /** Keeps a picture that is to cover so many cells, and returns its number. */
  public int add(Picture picture, double columns, double rows) {
    var entry = new Entry(picture, columns, rows);
    bytes += entry.bytes();
    if (bytes > PictureLimits.MAX_TOTAL_BYTES) {
      Iterator<Entry> oldest = entries.values().iterator();
      while (bytes > PictureLimits.MAX_TOTAL_BYTES && oldest.hasNext()) {
        bytes -= oldest.next().bytes();
        oldest.remove();
      }
      onChange.run();
    }
    lastNumber = lastNumber % Tiles.MAX_PICTURE + 1;
    entries.put(lastNumber, entry);
    return lastNumber;
  }

  /**
   * Puts a tile in a cell. A picture goes once others cover all of it, so that the frames of an
   * animation do not push older pictures out.
   */
  public void put(Row row, int column, long tile, long style) {
    long covered = row.tile(column);
    row.putTile(column, tile, style);
    count(tile, 1);
    count(covered, -1);
  }

  /**
   * Keeps pictures pixel for pixel that were placed for a guessed size of cell. If the real cells
   * are smaller, they shrink to stay within theirs.
   */
  public void correctCellSize(int guessedWidth, int guessedHeight, int width, int height) {
    double scale =
        Math.min(1, Math.min((double) width / guessedWidth, (double) height / guessedHeight));
    for (Entry entry : entries.values()) {
      if (entry.columns * guessedWidth == entry.picture.width()) {
        entry.columns *= scale * guessedWidth / width;
        entry.rows *= scale * guessedHeight / height;
      }
    }
    onChange.run();
  }

  boolean isEmpty() {
    return entries.isEmpty();
  }

  void retain(Set<Integer> numbers) {
    entries.keySet().retainAll(numbers);
    bytes = entries.values().stream().mapToLong(Entry::bytes).sum();
  }

  @Nullable PictureTile resolve(long tile) {
    Entry entry = entries.get(Tiles.picture(tile));
    return entry == null
        ? null
        : new PictureTile(
            entry.picture, Tiles.column(tile), Tiles.row(tile), entry.columns, entry.rows);
  }

  private void count(long tile, int sign) {
    Entry entry = entries.get(Tiles.picture(tile));
    if (entry != null) {
      entry.tiles += sign * (1 + Tiles.hidden(tile));
      if (entry.tiles <= 0) {
        entries.remove(Tiles.picture(tile));
        bytes -= entry.bytes();
      }
    }
  }
}
