package org.twinline.readline.internal.history;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Keeps a file in step with a history. It never throws: the first failure waits to be taken. */
public final class Storage {
  /** The file is trimmed whenever this fraction of its limit has been added. */
  private static final int TRIM_DIVISOR = 10;

  private final HistoryFile file;
  private boolean timestamps;
  private int limit = -1;
  private int addedSinceTrim;
  private boolean failed;
  private @Nullable IOException failure;

  public Storage(Path path) {
    file = new HistoryFile(path);
  }

  /** Returns null if the file cannot be read. */
  public @Nullable Entries load() {
    try {
      return file.load();
    } catch (IOException e) {
      fail(e);
      return null;
    }
  }

  public void setTimestamps(boolean timestamps) {
    this.timestamps = timestamps;
  }

  public void setLimit(int limit) {
    this.limit = limit;
    trim();
  }

  public void append(String text, long time) {
    try {
      file.append(text, time, timestamps);
    } catch (IOException e) {
      fail(e);
    }
    addedSinceTrim++;
    if (addedSinceTrim > limit / TRIM_DIVISOR) {
      trim();
    }
  }

  /**
   * Finds an entry in the file by its text, since other processes add theirs in between, and hands
   * it to {@code change}.
   *
   * @param newerCopies how many entries with the same text come after the one that is meant
   */
  public void change(String text, int newerCopies, ObjIntConsumer<Entries> change) {
    rewrite(
        entries -> {
          int toSkip = newerCopies;
          for (int i = entries.size() - 1; i >= 0; i--) {
            if (HistoryFormat.fromRaw(entries.text(i)).equals(text) && toSkip-- == 0) {
              change.accept(entries, i);
              return true;
            }
          }
          return false;
        });
  }

  public void clear() {
    rewrite(entries -> entries.keepNewest(0) > 0);
  }

  public void close() {
    if (addedSinceTrim > 0) {
      trim();
    }
  }

  /** Returns the first failure, once. */
  public @Nullable IOException takeFailure() {
    IOException taken = failure;
    failure = null;
    return taken;
  }

  private void trim() {
    addedSinceTrim = 0;
    if (limit >= 0) {
      rewrite(entries -> entries.keepNewest(limit) > 0);
    }
  }

  private void rewrite(Predicate<Entries> edit) {
    try {
      file.rewrite(edit);
    } catch (IOException e) {
      fail(e);
    }
  }

  private void fail(IOException e) {
    if (!failed) {
      failed = true;
      failure = e;
    }
  }
}
