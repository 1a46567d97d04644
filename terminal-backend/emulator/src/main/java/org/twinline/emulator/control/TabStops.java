package org.twinline.emulator.control;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.twinline.emulator.Emulator;

/** The tab stops, and the movements between them. */
final class TabStops {
  private static final int INTERVAL = 8;

  private final BitSet stops = new BitSet();

  void reset() {
    stops.clear();
    for (int column = 0; column < Emulator.MAX_SIZE; column += INTERVAL) {
      stops.set(column);
    }
  }

  void set(int column) {
    stops.set(column);
  }

  /** TBC. */
  void clear(int which, int column) {
    if (which == 0) {
      stops.clear(column);
    } else if (which == 3) {
      stops.clear();
    }
  }

  void forward(Cursor cursor, int count) {
    int last = Math.min(cursor.right(), cursor.lastColumn());
    int at = cursor.column();
    for (int i = 0; i < count && at < last; i++) {
      int stop = stops.nextSetBit(at + 1);
      at = stop < 0 ? last : stop;
    }
    cursor.slideTo(Math.min(at, last));
  }

  void back(Cursor cursor, int count) {
    int first = cursor.originColumn();
    int at = cursor.column();
    for (int i = 0; i < count && at > first; i++) {
      at = stops.previousSetBit(at - 1);
    }
    cursor.slideTo(Math.max(at, first));
  }

  IntStream upTo(int columns) {
    return stops.get(0, columns).stream();
  }
}
