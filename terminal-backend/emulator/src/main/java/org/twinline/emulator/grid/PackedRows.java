package org.twinline.emulator.grid;

/** A queue of rows that {@link RowPacker} has packed. */
interface PackedRows {
  int size();

  /** Adds a copy of the row that an array starts with. */
  void add(byte[] row, int length);

  void removeFirst();
}
