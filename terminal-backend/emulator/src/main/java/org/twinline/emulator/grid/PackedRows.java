package org.twinline.emulator.grid;

import java.util.Arrays;

/** A queue of packed rows that can be read by index. */
final class PackedRows {
  private static final byte[] VACANT = {};

  private byte[][] ring = new byte[16][];
  private int head;
  private int size;

  int size() {
    return size;
  }

  byte[] get(int index) {
    return ring[slot(index)];
  }

  void add(byte[] row) {
    if (size == ring.length) {
      byte[][] larger = new byte[size * 2][];
      Arrays.setAll(larger, i -> i < size ? get(i) : VACANT);
      ring = larger;
      head = 0;
    }
    ring[slot(size++)] = row;
  }

  byte[] removeFirst() {
    byte[] first = ring[head];
    ring[head] = VACANT;
    head = slot(1);
    size--;
    return first;
  }

  byte[] removeLast() {
    byte[] last = get(--size);
    ring[slot(size)] = VACANT;
    return last;
  }

  private int slot(int index) {
    return (head + index) & (ring.length - 1);
  }
}
