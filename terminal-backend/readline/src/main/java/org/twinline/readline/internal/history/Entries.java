package org.twinline.readline.internal.history;

import java.util.Arrays;
import java.util.Objects;

/** A list of texts with their times, from whose front entries are dropped in constant time. */
public final class Entries {
  /** The time of an entry that has none. */
  public static final long NO_TIME = 0;

  private String[] texts = new String[16];
  private long[] times = new long[16];

  /** The two halves of each text's {@link Sketch}. */
  private long[] characters = new long[16];

  private long[] pairs = new long[16];
  private int start;
  private int size;

  public int size() {
    return size;
  }

  public String text(int index) {
    return texts[slot(index)];
  }

  /** Returns seconds since 1970, or {@link #NO_TIME}. */
  public long time(int index) {
    return times[slot(index)];
  }

  public void add(String text, long time) {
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

  public void setText(int index, String text) {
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

  /** Returns the first index in a range whose text contains another in any case, or -1. */
  public int search(String text, int from, int to) {
    Sketch wanted = Sketch.of(text);
    long wantedCharacters = wanted.characters();
    long wantedPairs = wanted.pairs();
    int step = from < to ? 1 : -1;
    for (int at = from; at != to; at += step) {
      if (at >= 0
          && at < size
          && ((wantedCharacters & ~characters[start + at]) | (wantedPairs & ~pairs[start + at]))
              == 0 && contains(text(at), text)) {
        return at;
      }
    }
    return -1;
  }

  private static boolean contains(String entry, String text) {
    for (int at = 0; at <= entry.length() - text.length(); at++) {
      if (entry.regionMatches(true, at, text, 0, text.length())) {
        return true;
      }
    }
    return false;
  }

  public void remove(int index) {
    int slot = slot(index);
    System.arraycopy(texts, slot + 1, texts, slot, size - index - 1);
    System.arraycopy(times, slot + 1, times, slot, size - index - 1);
    System.arraycopy(characters, slot + 1, characters, slot, size - index - 1);
    System.arraycopy(pairs, slot + 1, pairs, slot, size - index - 1);
    size--;
    texts[start + size] = "";
  }

  /** Drops all but the newest {@code count} entries, and returns how many went. */
  public int keepNewest(int count) {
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
