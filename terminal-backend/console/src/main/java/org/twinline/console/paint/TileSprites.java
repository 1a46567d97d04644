package org.twinline.console.paint;

import java.util.HashMap;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.twinline.console.raster.Sprite;
import org.twinline.emulator.Picture;
import org.twinline.emulator.PictureTile;

/** The tiles of pictures, scaled to the cells. They do not keep a dropped picture alive. */
final class TileSprites {
  /** How many screenfuls of tiles are kept. */
  private static final int SCREENS = 2;

  /** A tile is slow to make if it averages more pixels than this for each of its own. */
  private static final int SLOW = 4;

  private record Key(int column, int row, int width, int height) {}

  private final Map<Picture, Map<Key, Sprite>> sprites = new WeakHashMap<>();
  private final CellSize cell;
  private final LongSupplier clock;
  private int count;
  private long spentNanos;
  private boolean refused;

  TileSprites(CellSize cell, LongSupplier clock) {
    this.cell = cell;
    this.clock = clock;
  }

  void startDrawing(long cells) {
    if (count > SCREENS * cells && !refused) {
      sprites.clear();
      count = 0;
    }
    spentNanos = 0;
    refused = false;
  }

  /**
   * Returns whether this drawing has got all its tiles. A large photograph fills in over several.
   */
  boolean isDrawingComplete() {
    return !refused;
  }

  /** Returns a tile's pixels, or null if there is no time for them in this drawing. */
  @Nullable Sprite of(PictureTile tile) {
    Picture picture = tile.picture();
    int width = (int) Math.max(1, Math.round(tile.columns() * cell.width()));
    int height = (int) Math.max(1, Math.round(tile.rows() * cell.height()));
    var key = new Key(tile.column(), tile.row(), width, height);
    Map<Key, Sprite> ofPicture = sprites.computeIfAbsent(picture, any -> new HashMap<>());
    Sprite sprite = ofPicture.get(key);
    if (sprite != null) {
      return sprite;
    }
    boolean slow = (long) picture.width() * picture.height() > (long) SLOW * width * height;
    if (slow && spentNanos > Glyphs.PATIENCE_NANOS) {
      refused = true;
      return null;
    }
    long start = clock.getAsLong();
    sprite = new Sprite(cell.width(), cell.height());
    sprite.draw(picture, -tile.column() * cell.width(), -tile.row() * cell.height(), width, height);
    ofPicture.put(key, sprite);
    count++;
    spentNanos += clock.getAsLong() - start;
    return sprite;
  }
}
