package org.twinline.readline.internal.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A list of texts with their times, packed on pages so that it is little larger than its file. */
public final class Entries {
  /** The time of an entry that has none. */
  public static final long NO_TIME = 0;

  private final List<Page> pages = new ArrayList<>();

  /** An entry's position is its index plus this, so dropping the oldest moves no page. */
  private long dropped;

  private int size;

  /** The page that was last asked for, which is likely to be asked for next. */
  private int recent;

  public int size() {
    return size;
  }

  public String text(int index) {
    Page page = pages.get(pageOf(index));
    return page.text(slot(page, index));
  }

  /** Returns seconds since 1970, or {@link #NO_TIME}. */
  public long time(int index) {
    Page page = pages.get(pageOf(index));
    return page.time(slot(page, index));
  }

  public void add(String text, long time) {
    add(pages, dropped + size, text, time);
    size++;
  }

  private static void add(List<Page> pages, long position, String text, long time) {
    if (pages.isEmpty() || pages.get(pages.size() - 1).isFull()) {
      pages.add(new Page(position));
    }
    pages.get(pages.size() - 1).add(text, time);
  }

  public void setText(int index, String text) {
    repack(index, text);
  }

  public void remove(int index) {
    for (Page later : pages.subList(repack(index, null), pages.size())) {
      later.moveDown();
    }
    size--;
  }

  /** Packs an entry's page anew, with another text or without it. Returns the next page's index. */
  private int repack(int index, @Nullable String replacement) {
    int at = pageOf(index);
    Page old = pages.get(at);
    List<Page> packed = new ArrayList<>();
    long position = old.first();
    for (int slot = 0; slot < old.count(); slot++) {
      String text = slot == slot(old, index) ? replacement : old.text(slot);
      if (text != null) {
        add(packed, position++, text, old.time(slot));
      }
    }
    pages.remove(at);
    pages.addAll(at, packed);
    return at + packed.size();
  }

  /** Drops all but the newest {@code count} entries, and returns how many went. */
  public int keepNewest(int count) {
    int going = Math.max(0, size - count);
    if (going > 0) {
      pages.subList(0, going == size ? pages.size() : pageOf(going)).clear();
      dropped += going;
      size -= going;
    }
    return going;
  }

  /**
   * Returns the first index from {@code from}, and short of {@code to}, whose text contains another
   * in any case; or -1. Indexes that have no entry are passed over.
   */
  public int search(String text, int from, int to) {
    int step = from < to ? 1 : -1;
    int first = step > 0 ? Math.max(from, 0) : Math.min(from, size - 1);
    int last = step > 0 ? Math.min(to, size) - 1 : Math.min(Math.max(to, -1), size) + 1;
    if (step > 0 ? first > last : first < last) {
      return -1;
    }
    var query = new Query(text);
    int end = pageOf(last) + step;
    for (int at = pageOf(first); at != end; at += step) {
      Page page = pages.get(at);
      if (page.mayContain(query)) {
        int slot = page.search(query, slot(page, first), slot(page, last), step);
        if (slot >= 0) {
          recent = at;
          return (int) (page.first() + slot - dropped);
        }
      }
    }
    return -1;
  }

  private int slot(Page page, int index) {
    return (int) (dropped + index - page.first());
  }

  private int pageOf(int index) {
    long position = dropped + Objects.checkIndex(index, size);
    if (recent < pages.size() && pages.get(recent).holds(position)) {
      return recent;
    }
    int low = 0;
    int high = pages.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (pages.get(middle).first() <= position) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    recent = low;
    return low;
  }
}
