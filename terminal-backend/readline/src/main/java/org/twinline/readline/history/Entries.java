package org.twinline.readline.history;

import java.util.Arrays;
import java.util.Objects;

/** A list of texts with their times, from whose front entries are dropped in constant time. */
final class Entries {
  /** The time of an entry that has none. */
  static final long NO_TIME = 0;

  private String[] texts = new String[16];
  private long[] times = new long[16];
  private int start;
  private int size;

  int size() {
    return size;
  }

  String text(int index) {
    return texts[slot(index)];
  }

  /** Returns seconds since 1970, or {@link #NO_TIME}. */
  long time(int index) {
    return times[slot(index)];
  }

  void add(String text, long time) {
    if (start + size == texts.length) {
      int end = start + Math.max(16, size * 2);
      texts = Arrays.copyOfRange(texts, start, end);
      times = Arrays.copyOfRange(times, start, end);
      start = 0;
    }
    texts[start + size] = text;
    times[start + size] = time;
    size++;
  }

  void setText(int index, String text) {
    texts[slot(index)] = text;
  }

  void remove(int index) {
    int slot = slot(index);
    System.arraycopy(texts, slot + 1, texts, slot, size - index - 1);
    System.arraycopy(times, slot + 1, times, slot, size - index - 1);
    size--;
    texts[start + size] = "";
  }

  /** Drops all but the newest {@code count} entries, and returns how many went. */
  int keepNewest(int count) {
    int dropped = Math.max(0, size - count);
    Arrays.fill(texts, start, start + dropped, "");
    start += dropped;
    size -= dropped;
    return dropped;
  }

  private int slot(int index) {
    return start + Objects.checkIndex(index, size);
  }
}
