package org.twinline.readline.internal.history;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.history.HistoryFormat;
import org.twinline.readline.internal.history.file.LockedFile;
import org.twinline.readline.internal.history.format.FormatHint;

/** Keeps a file in step with a history. It never throws: the first failure waits to be taken. */
public final class Storage {
  /** The file is trimmed whenever this fraction of its limit has been added. */
  private static final int TRIM_DIVISOR = 10;

  private interface Operation {
    void run() throws IOException;
  }

  private final HistoryFile file;
  private @Nullable CompletableFuture<HistoryFile.Loaded> loading;
  private boolean timestamps;
  private int limit = -1;
  private int addedSinceTrim;
  private boolean failed;
  private @Nullable IOException failure;

  /** Takes the format that the application expects, or null to go by the file alone. */
  public Storage(Path path, @Nullable HistoryFormat format) {
    FormatHint hint =
        format == null ? FormatHint.of(path) : new FormatHint(format, FormatHint.Strength.STATED);
    file = new HistoryFile(path, hint);
  }

  /**
   * Locks the file, and reads it on a thread of its own. Nothing that touches the file may be
   * called until {@link #finishLoading} has been.
   *
   * @return whether the load goes on in the background
   */
  public boolean startLoading() {
    var result = new CompletableFuture<HistoryFile.Loaded>();
    loading = result;
    boolean interrupted = Thread.interrupted();
    try {
      LockedFile opened = file.openToLoad();
      if (opened == null) {
        result.complete(new HistoryFile.Loaded(new Entries(), null));
      } else {
        new Loader(file, opened, result).start();
        return true;
      }
    } catch (IOException e) {
      result.completeExceptionally(e);
    } finally {
      restore(interrupted);
    }
    return false;
  }

  /** Waits for the entries. Returns null if the file cannot be read, or no load was started. */
  public @Nullable Entries finishLoading() {
    CompletableFuture<HistoryFile.Loaded> result = loading;
    loading = null;
    if (result == null) {
      return null;
    }
    try {
      HistoryFile.Loaded loaded = result.join();
      if (!failed && loaded.shortfall() != null) {
        // This is no failure of the file, so one that follows is still reported.
        failure = loaded.shortfall();
      }
      return loaded.entries();
    } catch (CompletionException e) {
      if (e.getCause() instanceof IOException cause) {
        fail(cause);
        return null;
      }
      throw e;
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
    attempt(() -> file.append(text, time, timestamps));
    addedSinceTrim++;
    if (addedSinceTrim > limit / TRIM_DIVISOR) {
      trim();
    }
  }

  /** See {@link HistoryFile#change}. */
  public void change(String text, int newerCopies, @Nullable String replacement) {
    attempt(() -> file.change(text, newerCopies, replacement));
  }

  public void clear() {
    attempt(() -> file.keepNewest(0));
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
      attempt(() -> file.keepNewest(limit));
    }
  }

  private void attempt(Operation operation) {
    // A pending interrupt would close the channel and lose the entry.
    boolean interrupted = Thread.interrupted();
    try {
      operation.run();
    } catch (IOException e) {
      fail(e);
    } finally {
      restore(interrupted);
    }
  }

  private static void restore(boolean interrupted) {
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void fail(IOException e) {
    if (!failed) {
      failed = true;
      failure = e;
    }
  }

  /** Reads a file that is already locked, so that it gets the entries of that moment. */
  private record Loader(
      HistoryFile file, LockedFile opened, CompletableFuture<HistoryFile.Loaded> result)
      implements Runnable {
    void start() {
      var thread = new Thread(this, "twinline-history-loader");
      thread.setDaemon(true);
      try {
        thread.start();
      } catch (OutOfMemoryError noMoreThreads) {
        run();
      }
    }

    @Override
    public void run() {
      try {
        result.complete(file.load(opened));
      } catch (IOException | RuntimeException | Error e) {
        result.completeExceptionally(e);
      }
    }
  }
}
