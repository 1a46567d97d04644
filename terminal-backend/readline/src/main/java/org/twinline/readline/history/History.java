package org.twinline.readline.history;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.internal.history.Entries;
import org.twinline.readline.internal.history.Storage;
import org.twinline.readline.internal.history.format.StoredEntry;

/**
 * The lines entered so far, oldest first, in memory or also in a file. Thread-safe.
 *
 * <p>With a file, {@link #add}, {@link #remove}, {@link #replace} and {@link #clear} change it
 * before they return. None of them throws when that fails; see {@link #open}.
 */
public final class History implements AutoCloseable {
  /**
   * The most bytes of a file that are loaded, or a quarter of the heap if that is less. Of a larger
   * file the newest entries are loaded, and it is still added to and trimmed.
   */
  public static final int MAX_FILE_BYTES = 1 << 28;

  private final @Nullable Consumer<IOException> onFailure;
  private @Nullable Storage storage;
  private Entries entries = new Entries();
  private long firstNumber = 1;
  private boolean loading;

  /** The lowest limit that was set during a load, which applies once the entries are there. */
  private int lowestLimit = Integer.MAX_VALUE;

  private int limit = -1;
  private Set<HistoryFilter> filters = Set.of();

  /** Creates an empty history that lives in memory only. */
  public History() {
    onFailure = null;
  }

  private History(Storage storage, Consumer<IOException> onFailure) {
    this.storage = storage;
    this.onFailure = onFailure;
  }

  /**
   * Loads a file and keeps it up to date, in the {@link HistoryFormat} that it is found to have. If
   * it is missing, the first entry creates it in Bash's format, readable by its owner alone. Other
   * processes may have it open too.
   *
   * <p>The file is read in the background. The first method that needs its entries waits.
   *
   * @param onFailure hears of the first failure to read or write the file, and of no later one; the
   *     history goes on in memory, and each later entry tries the file again. It also hears if a
   *     file is too large to load whole. It is called last in a method of this class, on the
   *     caller's thread, so the change has been made even if it throws.
   */
  public static History open(Path file, Consumer<IOException> onFailure) {
    return open(new Storage(file, null), onFailure);
  }

  /**
   * Like {@link #open(Path, Consumer)}, for a file whose format the application knows. A new or
   * empty file gets that format too. Only a file that cannot be in it, because it lacks libedit's
   * header or JLine's times, is left in the format that it is found to have.
   */
  public static History open(Path file, HistoryFormat format, Consumer<IOException> onFailure) {
    return open(new Storage(file, Objects.requireNonNull(format, "format")), onFailure);
  }

  private static History open(Storage storage, Consumer<IOException> onFailure) {
    var history = new History(storage, onFailure);
    synchronized (history) {
      history.loading = true;
      if (!storage.startLoading()) {
        history.finishLoading();
      }
    }
    history.reportFailure();
    return history;
  }

  /** Returns the number of entries. */
  public synchronized int size() {
    return loaded().size();
  }

  /** Returns an entry's text. Index 0 is the oldest. */
  public synchronized String get(int index) {
    return loaded().text(index);
  }

  /** Returns an entry with its number and time. */
  public synchronized HistoryEntry entry(int index) {
    long time = loaded().time(index);
    return new HistoryEntry(
        firstNumber + index,
        entries.text(index),
        time == Entries.NO_TIME ? Optional.empty() : Optional.of(Instant.ofEpochSecond(time)));
  }

  /** Returns a snapshot of the entries, oldest first. */
  public synchronized List<HistoryEntry> entries() {
    List<HistoryEntry> all = new ArrayList<>(size());
    for (int i = 0; i < size(); i++) {
      all.add(entry(i));
    }
    return List.copyOf(all);
  }

  /**
   * Finds the nearest entry that contains a text, ignoring case as {@link String#equalsIgnoreCase}
   * does. This is much faster than reading each entry. {@code search(text, size() - 1, -1)} finds
   * the newest, and {@code search(text, 0, size())} the oldest.
   *
   * @param from the first index to try; indexes that have no entry are passed over
   * @param to the index to stop short of, which is below {@code from} to search backward
   * @return the entry's index, or -1 if there is none
   */
  public synchronized int search(String text, int from, int to) {
    return loaded().search(text, from, to);
  }

  /**
   * Returns the number of the entry at index 0. Numbers start at 1 and go up in steps of one. An
   * entry keeps its number when the limit drops older ones, and numbers are not used again after
   * {@link #clear} or {@link #reload}; only {@link #remove} renumbers.
   */
  public synchronized long firstNumber() {
    finishLoading();
    return firstNumber;
  }

  /** Adds a line, unless a filter or a limit of 0 leaves it out, and returns whether it did. */
  public boolean add(String line) {
    return add(line, Instant.ofEpochMilli(System.currentTimeMillis()));
  }

  /** Like {@link #add(String)}, for a line entered at another time. Only times after 1970 last. */
  public boolean add(String line, Instant time) {
    long seconds = Math.max(Entries.NO_TIME, Math.min(time.getEpochSecond(), StoredEntry.MAX_TIME));
    synchronized (this) {
      if (limit == 0 || isFiltered(line)) {
        return false;
      }
      loaded().add(line, seconds);
      applyLimit();
      if (storage != null) {
        storage.append(line, seconds);
      }
    }
    reportFailure();
    return true;
  }

  /** Removes an entry and returns its text. The number of each later entry goes down by one. */
  public String remove(int index) {
    String text;
    synchronized (this) {
      text = loaded().text(index);
      if (storage != null) {
        storage.change(text, newerCopies(index), null);
      }
      entries.remove(index);
    }
    reportFailure();
    return text;
  }

  /** Changes an entry's text, keeping its time, and returns the earlier text. */
  public String replace(int index, String line) {
    String text;
    synchronized (this) {
      text = loaded().text(index);
      if (storage != null) {
        storage.change(text, newerCopies(index), line);
      }
      entries.setText(index, line);
    }
    reportFailure();
    return text;
  }

  /** Removes every entry, from the file too. */
  public void clear() {
    synchronized (this) {
      int dropped = loaded().keepNewest(0);
      firstNumber += dropped;
      if (storage != null) {
        storage.clear();
      }
    }
    reportFailure();
  }

  /** Replaces the entries by the file's, which brings in those of other processes. */
  public void reload() {
    synchronized (this) {
      finishLoading();
      if (storage != null) {
        storage.startLoading();
        loading = true;
        finishLoading();
      }
    }
    reportFailure();
  }

  /** Sets the kinds of line that {@link #add} leaves out. At first there are none. */
  public synchronized void setFilters(HistoryFilter... filters) {
    this.filters = Set.copyOf(List.of(filters));
  }

  /** Returns the most entries that are kept in memory, or -1 for no limit. */
  public synchronized int limit() {
    return limit;
  }

  /** Keeps only the newest entries in memory; a negative number is no limit. The file is spared. */
  public synchronized void setLimit(int limit) {
    this.limit = Math.max(-1, limit);
    if (!loading) {
      applyLimit();
    } else if (limit >= 0) {
      lowestLimit = Math.min(lowestLimit, limit);
    }
  }

  /**
   * Keeps only the newest entries in the file; a negative number is no limit. The file is trimmed
   * now, whenever a tenth of the limit has been added, and on closing.
   */
  public void setFileLimit(int limit) {
    synchronized (this) {
      finishLoading();
      if (storage != null) {
        storage.setLimit(limit);
      }
    }
    reportFailure();
  }

  /** Sets whether times are written. A file that has them gets them in any case. */
  public synchronized void setWritesTimestamps(boolean timestamps) {
    if (storage != null) {
      storage.setTimestamps(timestamps);
    }
  }

  /** Trims the file to its limit and lets go of it. The history goes on in memory. */
  @Override
  public void close() {
    Storage closed;
    synchronized (this) {
      finishLoading();
      closed = storage;
      storage = null;
    }
    if (closed != null) {
      closed.close();
      report(closed.takeFailure());
    }
  }

  private Entries loaded() {
    finishLoading();
    return entries;
  }

  private void finishLoading() {
    if (loading) {
      loading = false;
      Entries read = storage == null ? null : storage.finishLoading();
      if (read != null) {
        firstNumber += entries.size() + read.keepNewest(lowestLimit);
        entries = read;
        applyLimit();
      }
      lowestLimit = Integer.MAX_VALUE;
    }
  }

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

  private int newerCopies(int index) {
    String text = entries.text(index);
    int copies = 0;
    for (int at = search(text, index + 1, size()); at >= 0; at = search(text, at + 1, size())) {
      copies += entries.text(at).equals(text) ? 1 : 0;
    }
    return copies;
  }

  /** Runs without the monitor, because the listener is likely to print through an editor. */
  private void reportFailure() {
    IOException failure;
    synchronized (this) {
      failure = storage == null ? null : storage.takeFailure();
    }
    report(failure);
  }

  private void report(@Nullable IOException failure) {
    if (failure != null && onFailure != null) {
      onFailure.accept(failure);
    }
  }
}
