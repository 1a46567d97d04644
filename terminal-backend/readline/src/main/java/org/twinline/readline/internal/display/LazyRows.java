package org.twinline.readline.internal.display;

import java.util.AbstractList;
import java.util.Objects;
import java.util.function.IntFunction;

/** Rows that are laid out as they are asked for, because a huge line's would not fit the heap. */
final class LazyRows extends AbstractList<Row> {
  private final int size;
  private final IntFunction<Row> layOut;
  private int lastIndex = -1;
  private Row last = new Row(0);

  LazyRows(int size, IntFunction<Row> layOut) {
    this.size = size;
    this.layOut = layOut;
  }

  @Override
  public Row get(int index) {
    if (index != lastIndex) {
      last = layOut.apply(Objects.checkIndex(index, size));
      lastIndex = index;
    }
    return last;
  }

  @Override
  public int size() {
    return size;
  }
}
