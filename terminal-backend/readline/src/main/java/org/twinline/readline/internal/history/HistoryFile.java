package org.twinline.readline.internal.history;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.internal.history.file.Bytes;
import org.twinline.readline.internal.history.file.LockedFile;
import org.twinline.readline.internal.history.file.ShortenedException;
import org.twinline.readline.internal.history.format.Dialect;
import org.twinline.readline.internal.history.format.FormatHint;
import org.twinline.readline.internal.history.format.MemoryLimits;
import org.twinline.readline.internal.history.format.StoredEntry;
import org.twinline.readline.internal.history.format.StoredHistory;

/** A history file that other processes may share. It is open only during an operation. */
final class HistoryFile {
  /** How often to begin anew because the file was rewritten while it was being read. */
  private static final int MAX_ATTEMPTS = 3;

  private interface Action {
    void run(LockedFile file) throws IOException;
  }

  private interface Change {
    /** Returns the new content, or null to leave the file as it is. */
    @Nullable Bytes of(StoredHistory stored) throws IOException;
  }

  /**
   * What was read from the file.
   *
   * @param shortfall says which entries were left out, if there was no room for all
   */
  record Loaded(Entries entries, @Nullable IOException shortfall) {}

  private final Path path;
  private FormatHint hint;
  private @Nullable KnownEnd knownEnd;

  HistoryFile(Path path, FormatHint hint) {
    this.path = path.toAbsolutePath();
    this.hint = hint;
  }

  /** Opens the file for {@link #load}. Returns null if it does not exist yet, or is a device. */
  @Nullable LockedFile openToLoad() throws IOException {
    if (!Files.isRegularFile(path) && !Files.isDirectory(path)) {
      return null;
    }
    try {
      LockedFile file = LockedFile.open(path, false);
      file.closeIfShort();
      return file;
    } catch (IOException e) {
      throw failure("read", e);
    }
  }

  /** Reads as many of the newest entries as there is room for, and closes the file. */
  Loaded load(LockedFile file) throws IOException {
    try (file) {
      Bytes content = file.content();
      StoredHistory stored = inspect(content);
      long firstByte = stored.bytes().size() - MemoryLimits.loadedBytes();
      var entries = new Entries();
      long leftOut = 0;
      StoredHistory.Cursor cursor = stored.entries();
      for (StoredEntry entry = cursor.next(); entry != null; entry = cursor.next()) {
        if (cursor.position() <= firstByte || cursor.wasTooLong()) {
          leftOut++;
        } else {
          entries.add(entry.text(), entry.time());
        }
      }
      boolean sound = file.holds(content) && !stored.isConverted() && cursor.endsCleanly();
      knownEnd = sound ? KnownEnd.of(content, stored.dialect()) : null;
      return new Loaded(entries, leftOut == 0 ? null : shortfall(entries.size(), leftOut));
    } catch (IOException e) {
      throw failure("read", e);
    } catch (OutOfMemoryError e) {
      throw failure("read", new IOException("there is not enough memory", e));
    }
  }

  private IOException shortfall(int loaded, long leftOut) {
    String counts = "only " + loaded + " of its " + (loaded + leftOut) + " entries fit in memory";
    return failure("read all of", new IOException(counts + "; the others stay in the file"));
  }

  /** Adds an entry, with its time if that is asked for or the file has times already. */
  void append(String text, long time, boolean withTime) throws IOException {
    write(
        file -> {
          Dialect known = knownEnd == null ? null : knownEnd.dialectIfSound(file.bytes());
          knownEnd = null;
          if (known == null) {
            inspectAndAppend(file, text, time, withTime);
          } else {
            append(file, known.write(known.storable(text, time), withTime), known);
          }
        });
  }

  private void inspectAndAppend(LockedFile file, String text, long time, boolean withTime)
      throws IOException {
    Bytes content = file.content();
    StoredHistory stored = inspect(content);
    StoredEntry entry = stored.dialect().storable(text, time);
    Bytes added = file.holds(content) ? stored.appending(entry, withTime) : null;
    if (added == null && !file.isLocked() && !stored.isConverted()) {
      // What looks cut off is the work of the lock's holder, who keeps all that comes after it.
      file.append(stored.dialect().write(entry, withTime));
    } else if (added == null) {
      file.replace(stored.with(entry, withTime));
    } else if (content.size() == 0) {
      // The first entry can decide whether the later ones need times.
      file.append(added);
    } else {
      append(file, added, stored.dialect());
    }
  }

  private void append(LockedFile file, Bytes added, Dialect dialect) throws IOException {
    KnownEnd end = KnownEnd.of(Bytes.join(file.bytes(), added), dialect);
    file.append(added);
    knownEnd = end;
  }

  /** Drops all but the newest entries. */
  void keepNewest(int count) throws IOException {
    rewrite(
        stored -> {
          long surplus = stored.count() - count;
          return surplus > 0 ? stored.replacing(0, surplus, List.of()) : null;
        });
  }

  /**
   * Changes or removes an entry. It is found by its text, since other processes add theirs between.
   *
   * @param newerCopies how many entries with the same text come after the one that is meant
   * @param replacement the new text, or null to remove the entry
   */
  void change(String text, int newerCopies, @Nullable String replacement) throws IOException {
    rewrite(
        stored -> {
          Dialect dialect = stored.dialect();
          StoredHistory.Found found = stored.find(text, newerCopies);
          if (found == null) {
            return null;
          }
          List<StoredEntry> entries =
              replacement == null
                  ? List.of()
                  : List.of(dialect.storable(replacement, found.time()));
          return stored.replacing(found.index(), found.index() + 1, entries);
        });
  }

  private void rewrite(Change change) throws IOException {
    if (Files.isRegularFile(path)) {
      write(
          file -> {
            Bytes content = change.of(inspect(file.content()));
            if (content != null) {
              knownEnd = null;
              file.replace(content);
            }
          });
    }
  }

  private StoredHistory inspect(Bytes content) throws IOException {
    var stored = new StoredHistory(content, hint);
    hint = hint.afterSeeing(stored.dialect().format());
    return stored;
  }

  private void write(Action action) throws IOException {
    for (int attempt = 1; ; attempt++) {
      try (LockedFile file = LockedFile.open(path, true)) {
        action.run(file);
        return;
      } catch (IOException e) {
        if (!(e instanceof ShortenedException) || attempt == MAX_ATTEMPTS) {
          throw failure("write", e);
        }
      }
    }
  }

  private IOException failure(String verb, IOException cause) {
    return new IOException(
        "cannot " + verb + " the history file " + path + ": " + reason(cause), cause);
  }

  private static String reason(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    } else if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    } else if (e instanceof FileAlreadyExistsException inTheWay) {
      return inTheWay.getFile() + " is in the way";
    } else if (e instanceof FileSystemException failure && failure.getReason() != null) {
      return failure.getReason();
    }
    return Objects.requireNonNullElse(e.getMessage(), e.toString());
  }
}
