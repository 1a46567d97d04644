package org.twinline.readline.history;

import java.util.Arrays;
import java.util.Objects;
import org.twinline.readline.internal.line.Sketch;

/** A list of texts with their times, from whose front entries are dropped in constant time. */
final class Entries {
  /** The time of an entry that has none. */
  static final long NO_TIME = 0;

  private String[] texts = new String[16];
  private long[] times = new long[16];

  /** The two halves of each text's {@link Sketch}. */
  private long[] characters = new long[16];

  private long[] pairs = new long[16];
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
      characters = Arrays.copyOfRange(characters, start, end);
      pairs = Arrays.copyOfRange(pairs, start, end);
      start = 0;
    }
    store(start + size, text);
    times[start + size] = time;
    size++;
  }

  void setText(int index, String text) {
    if (!text.equals(text(index))) {
      store(slot(index), text);
    }
  }

  private void store(int slot, String text) {
    Sketch sketch = Sketch.ofEntry(text);
    texts[slot] = text;
    characters[slot] = sketch.characters();
    pairs[slot] = sketch.pairs();
  }

  /** See {@link Sketch.Sieve#next}. Indexes that have no entry are passed over. */
  int next(Sketch wanted, int from, int to) {
    long wantedCharacters = wanted.characters();
    long wantedPairs = wanted.pairs();
    int step = from < to ? 1 : -1;
    for (int at = from; at != to; at += step) {
      if (at >= 0
          && at < size
          && ((wantedCharacters & ~characters[start + at]) | (wantedPairs & ~pairs[start + at]))
              == 0) {
        return at;
      }
    }
    return to;
  }

  void remove(int index) {
    int slot = slot(index);
    System.arraycopy(texts, slot + 1, texts, slot, size - index - 1);
    System.arraycopy(times, slot + 1, times, slot, size - index - 1);
    System.arraycopy(characters, slot + 1, characters, slot, size - index - 1);
    System.arraycopy(pairs, slot + 1, pairs, slot, size - index - 1);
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
