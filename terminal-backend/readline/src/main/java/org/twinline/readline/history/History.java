package org.twinline.readline.history;

import java.time.Instant;
import java.util.List;
import java.util.Set;

/** The lines entered so far, oldest first. Thread-safe. */
public final class History implements AutoCloseable {
  private final Entries entries = new Entries();
  private long firstNumber = 1;
  private int limit = -1;
  private Set<HistoryFilter> filters = Set.of();

  /** Creates an empty history that lives in memory only. */
  public History() {}

  /** Returns the number of entries. */
  public synchronized int size() {
    return entries.size();
  }

  /** Returns an entry's text; index 0 is the oldest. */
  public synchronized String get(int index) {
    return entries.text(index);
  }

  /** Returns the oldest entry's number. */
  public synchronized long firstNumber() {
    return firstNumber;
  }

  /** Adds a line unless a filter leaves it out, and returns whether it did. */
  public synchronized boolean add(String line) {
    if (limit == 0 || isFiltered(line)) {
      return false;
    }
    entries.add(line, Instant.now().getEpochSecond());
    applyLimit();
    return true;
  }

  /** Sets the kinds of line that {@link #add} leaves out. */
  public synchronized void setFilters(HistoryFilter... filters) {
    this.filters = Set.copyOf(List.of(filters));
  }

  /** Returns the most entries that are kept, or -1 for no limit. */
  public synchronized int limit() {
    return limit;
  }

  /** Keeps only the newest entries from now on; a negative number is no limit. */
  public synchronized void setLimit(int limit) {
    this.limit = Math.max(-1, limit);
    applyLimit();
  }

  /** Removes every entry. */
  public synchronized void clear() {
    firstNumber += entries.keepNewest(0);
  }

  @Override
  public void close() {}

  private boolean isFiltered(String line) {
    return (filters.contains(HistoryFilter.LEADING_SPACE) && line.startsWith(" "))
        || (filters.contains(HistoryFilter.DUPLICATES)
            && size() > 0
            && get(size() - 1).equals(line));
  }

  private void applyLimit() {
    if (limit >= 0) {
      firstNumber += entries.keepNewest(limit);
    }
  }
}
