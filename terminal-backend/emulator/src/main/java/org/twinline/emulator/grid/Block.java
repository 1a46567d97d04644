package org.twinline.emulator.grid;

import java.util.Arrays;

/** Some hundreds of packed rows of one width, end to end in one array. */
final class Block implements PackedRows {
  private static final int CAPACITY = 1 << 16;

  /** From here on the block ends with the next line. The rest is room for narrower rows. */
  private static final int FULL = CAPACITY - CAPACITY / 10;

  /** A line is cut between two blocks only if it makes one this large. */
  private static final int LARGEST = 1 << 20;

  private byte[] bytes;

  /** Where each row starts, and after them where the next will. */
  private int[] starts;

  private int columns;
  private int head;
  private int end;

  /** Whether a copy reads the arrays, so that what is in them must not change. */
  private boolean shared;

  /** How many rows the scrollback has had before this block's first. */
  private long position;

  Block(int columns) {
    this(new byte[CAPACITY], new int[1 << 10], columns);
  }

  private Block(byte[] bytes, int[] starts, int columns) {
    this.bytes = bytes;
    this.starts = starts;
    this.columns = columns;
  }

  /** Returns the width at which the rows were wrapped. */
  int columns() {
    return columns;
  }

  long position() {
    return position;
  }

  void setPosition(long position) {
    this.position = position;
  }

  @Override
  public int size() {
    return end - head;
  }

  /** Returns whether the next row belongs in a new block. */
  boolean isFull() {
    return starts[end] >= FULL
        && (starts[end] >= LARGEST || !RowPacker.isWrapped(bytes, starts[end - 1]));
  }

  /** Returns a copy of a row. */
  byte[] get(int index) {
    return Arrays.copyOfRange(bytes, starts[head + index], starts[head + index + 1]);
  }

  @Override
  public void add(byte[] row, int length) {
    int start = starts[end];
    if (start + length > bytes.length) {
      bytes = Arrays.copyOf(bytes, start + length + bytes.length / 4);
    }
    if (end + 1 == starts.length) {
      starts = Arrays.copyOf(starts, 2 * starts.length);
    }
    System.arraycopy(row, 0, bytes, start, length);
    starts[++end] = start + length;
  }

  @Override
  public void removeFirst() {
    head++;
    position++;
  }

  byte[] removeLast() {
    if (shared) {
      bytes = bytes.clone();
      starts = starts.clone();
      shared = false;
    }
    byte[] row = get(size() - 1);
    end--;
    return row;
  }

  /** Returns a block that keeps the rows as they are now, and must only be read. */
  Block share() {
    shared = true;
    var copy = new Block(bytes, starts, columns);
    copy.head = head;
    copy.end = end;
    return copy;
  }

  boolean isReusable() {
    return !shared && bytes.length < 2 * CAPACITY;
  }

  /** Empties a {@linkplain #isReusable reusable} block, for rows of a width. */
  void reuse(int newColumns) {
    columns = newColumns;
    head = 0;
    end = 0;
  }
}
