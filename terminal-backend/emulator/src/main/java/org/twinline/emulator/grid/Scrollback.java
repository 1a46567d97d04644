package org.twinline.emulator.grid;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rows that have left the screen, oldest first, in blocks. A block ends with a line, so each
 * can be rewrapped by itself: after a lazy resize, some still have an earlier width. A block that
 * empties is used again, so a flood of output gives the collector nothing to do.
 */
final class Scrollback implements PackedRows {
  /** None is empty. */
  private final List<Block> blocks = new ArrayList<>();

  private final int columns;
  private @Nullable Block spare;
  private int size;

  /** Whether any block may have another width. Each frame asks, and must not walk them all. */
  private boolean mixed;

  /** Creates an empty scrollback for rows of a width. */
  Scrollback(int columns) {
    this.columns = columns;
  }

  @Override
  public int size() {
    return size;
  }

  /** Returns a row that must only be read, unpacked at the width that it was wrapped for. */
  Row row(int index) {
    Block block = blocks.get(blockAt(index));
    byte[] packed = block.get(index - indexOf(block));
    Row row = RowPacker.isStyled(packed) ? new Row(block.columns()) : Row.unstyled(block.columns());
    RowPacker.unpack(packed, row);
    return row;
  }

  @Override
  public void add(byte[] row, int length) {
    if (size == 0 || newest().isFull() || newest().columns() != columns) {
      append(emptyBlock());
    }
    newest().add(row, length);
    size++;
  }

  @Override
  public void removeFirst() {
    Block oldest = blocks.get(0);
    oldest.removeFirst();
    size--;
    if (oldest.size() == 0) {
      recycle(blocks.remove(0));
    }
  }

  /** Drops the oldest rows until at most so many are left. */
  void trimTo(int rows) {
    while (size > rows) {
      removeFirst();
    }
  }

  byte[] takeFirst() {
    byte[] row = blocks.get(0).get(0);
    removeFirst();
    return row;
  }

  byte[] takeLast() {
    byte[] row = newest().removeLast();
    size--;
    if (newest().size() == 0) {
      recycle(blocks.remove(blocks.size() - 1));
    }
    return row;
  }

  /** Makes the last row the end of its line. */
  void unwrapLast() {
    byte[] last = newest().removeLast();
    RowPacker.unwrap(last);
    newest().add(last, last.length);
  }

  /** Removes and returns the oldest blocks, leaving at least so many rows if there are as many. */
  List<Block> takeAllBut(int rows) {
    List<Block> oldest = blocks.subList(0, size <= rows ? 0 : blockAt(size - rows));
    List<Block> taken = List.copyOf(oldest);
    oldest.clear();
    count();
    return taken;
  }

  /** Puts blocks of any width before the oldest. */
  void prepend(List<Block> older) {
    blocks.addAll(0, older);
    mixed |= !older.isEmpty();
    count();
  }

  /** Returns a copy that must only be read. Its cost is that of the blocks, not of their rows. */
  Scrollback share() {
    var copy = new Scrollback(columns);
    copy.prepend(blocks.stream().map(Block::share).toList());
    return copy;
  }

  /** Returns the greatest width that a row may have. */
  int widest() {
    int widest = columns;
    for (Block block : blocks) {
      widest = Math.max(widest, block.columns());
    }
    return widest;
  }

  /** Returns the most rows that rewrapping the blocks of other widths can add. */
  long mostGrowth() {
    long growth = 0;
    for (Block block : blocks) {
      // A wide character that does not fit leaves the last column of a row unused.
      int addedPerRow = block.columns() == columns ? 0 : (block.columns() - 1) / (columns - 1);
      growth += (long) block.size() * addedPerRow;
    }
    return growth;
  }

  /**
   * Returns a block of another width, or null if none is left: one that has some of the rows from
   * one index to before another, or else the newest.
   */
  @Nullable Block nextToRewrap(long from, long to) {
    if (!mixed) {
      return null;
    }
    Block newest = null;
    for (Block block : blocks) {
      if (block.columns() != columns) {
        if (indexOf(block) < to && indexOf(block) + block.size() > from) {
          return block;
        }
        newest = block;
      }
    }
    mixed = newest != null;
    return newest;
  }

  boolean isRewrapped() {
    return nextToRewrap(0, 0) == null;
  }

  /** Returns the index of a block's first row. */
  int indexOf(Block block) {
    return (int) (block.position() - blocks.get(0).position());
  }

  /** Returns a block to fill, which is not yet part of the scrollback. */
  Block emptyBlock() {
    Block block = spare == null ? new Block(columns) : spare;
    spare = null;
    block.reuse(columns);
    return block;
  }

  void replace(Block old, Block rewrapped) {
    blocks.set(blocks.indexOf(old), rewrapped);
    recycle(old);
    count();
  }

  private Block newest() {
    return blocks.get(blocks.size() - 1);
  }

  private void append(Block block) {
    block.setPosition(size == 0 ? 0 : blocks.get(0).position() + size);
    blocks.add(block);
  }

  private void recycle(Block block) {
    if (block.isReusable()) {
      spare = block;
    }
  }

  private void count() {
    size = 0;
    for (Block block : blocks) {
      block.setPosition(size);
      size += block.size();
    }
  }

  private int blockAt(int index) {
    int low = 0;
    for (int high = blocks.size() - 1; low < high; ) {
      int middle = (low + high + 1) >>> 1;
      if (indexOf(blocks.get(middle)) <= index) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }
}
