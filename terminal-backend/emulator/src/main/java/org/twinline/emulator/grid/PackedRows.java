package org.twinline.emulator.grid;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A queue of packed rows that can be read by index. Their bytes lie end to end on pages, and a page
 * that empties is used again, so a flood of output gives the collector nothing to do.
 */
final class PackedRows {
  private static final int PAGE = 1 << 15;

  /** The pages from {@link #firstPage} on. An address counts bytes since the queue was made. */
  private final List<byte[]> pages = new ArrayList<>();

  private long firstPage;
  private byte @Nullable [] sparePage;

  /** A ring of the rows' addresses, and after them the address for the next row. */
  private long[] starts = new long[16];

  private int head;
  private int size;

  int size() {
    return size;
  }

  /** Returns a copy of a row. */
  byte[] get(int index) {
    long start = start(index);
    byte[] row = new byte[(int) (start(index + 1) - start)];
    for (int done = 0; done < row.length; ) {
      int offset = offset(start + done);
      int count = Math.min(row.length - done, PAGE - offset);
      System.arraycopy(page(start + done), offset, row, done, count);
      done += count;
    }
    return row;
  }

  /** Adds a copy of the row that an array starts with. */
  void add(byte[] row, int length) {
    long start = start(size);
    for (int done = 0; done < length; ) {
      int offset = offset(start + done);
      int count = Math.min(length - done, PAGE - offset);
      System.arraycopy(row, done, page(start + done), offset, count);
      done += count;
    }
    if (size + 1 == starts.length) {
      long[] larger = new long[2 * starts.length];
      for (int i = 0; i <= size; i++) {
        larger[i] = start(i);
      }
      starts = larger;
      head = 0;
    }
    starts[slot(++size)] = start + length;
  }

  void removeFirst() {
    head = slot(1);
    size--;
    for (; firstPage < start(0) / PAGE; firstPage++) {
      sparePage = pages.remove(0);
    }
  }

  byte[] removeLast() {
    return get(--size);
  }

  /** Returns the page of an address, which may be just past the last page. */
  private byte[] page(long address) {
    int index = (int) (address / PAGE - firstPage);
    if (index == pages.size()) {
      pages.add(sparePage == null ? new byte[PAGE] : sparePage);
      sparePage = null;
    }
    return pages.get(index);
  }

  private static int offset(long address) {
    return (int) address & (PAGE - 1);
  }

  private long start(int index) {
    return starts[slot(index)];
  }

  private int slot(int index) {
    return (head + index) & (starts.length - 1);
  }
}
