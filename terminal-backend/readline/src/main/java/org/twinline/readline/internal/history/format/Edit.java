package org.twinline.readline.internal.history.format;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.internal.history.file.Bytes;

/**
 * Replaces a range of a file's entries by others, and leaves the bytes of the rest as they are.
 *
 * <p>The result is read back, because what remains of a file can look like another format. Only if
 * it reads wrongly is every entry written anew, in a form that cannot be mistaken.
 */
final class Edit {
  private final StoredHistory file;
  private final long from;
  private final long to;
  private final List<StoredEntry> inserted;

  Edit(StoredHistory file, long from, long to, List<StoredEntry> inserted) {
    this.file = file;
    this.from = from;
    this.to = to;
    // Some formats have no way to write an empty entry.
    Codec codec = file.dialect().codec();
    this.inserted =
        inserted.stream()
            .filter(entry -> !entry.raw().isEmpty() || !codec.write(entry, false).isEmpty())
            .toList();
  }

  /** Returns the file's new content. */
  Bytes apply() throws IOException {
    Bytes spliced = spliced(false);
    StoredHistory result = file.reread(spliced);
    // In a file that begins with a time, Bash joins each line that has none to the one before.
    if (result.dialect().codec() instanceof BashCodec
        && result.dialect().isTimed()
        && !file.dialect().isTimed()
        && hasEntryWithoutTime(result)) {
      spliced = spliced(true);
      result = file.reread(spliced);
    }
    return isDoneIn(result) ? spliced : writtenAnew();
  }

  /** Returns whether some content holds exactly the entries that this edit should leave. */
  boolean isDoneIn(StoredHistory result) throws IOException {
    var expected = new Outcome();
    StoredHistory.Cursor found = result.entries();
    for (StoredEntry entry = expected.next(); entry != null; entry = expected.next()) {
      StoredEntry other = found.next();
      if (other == null
          || !(other.raw().equals(entry.raw()) || other.text().equals(entry.text()))) {
        return false;
      }
    }
    return found.next() == null;
  }

  private Bytes spliced(boolean withEmptyFirstLine) throws IOException {
    Bytes old = file.bytes();
    StoredHistory.Cursor cursor = file.entries();
    long start = cursor.position();
    cursor.skip(from);
    Bytes before = old.slice(start, cursor.position());
    cursor.skip(to - from);
    long rest = cursor.position();
    Bytes after = old.slice(rest, cursor.next() == null ? rest : old.size());

    String opening = file.header() + (withEmptyFirstLine ? file.dialect().lineEnd() : "");
    Bytes content = Bytes.join(old.slice(0, start), Bytes.ofRaw(opening), before);
    for (StoredEntry entry : inserted) {
      content = Bytes.join(content, file.dialect().write(entry, entry.time() != 0));
    }
    return Bytes.join(content, after);
  }

  private static boolean hasEntryWithoutTime(StoredHistory history) throws IOException {
    StoredHistory.Cursor cursor = history.entries();
    for (StoredEntry entry = cursor.next(); entry != null; entry = cursor.next()) {
      if (entry.time() == 0) {
        return true;
      }
    }
    return false;
  }

  private Bytes writtenAnew() throws IOException {
    Codec codec = file.dialect().codec();
    var content = new StringBuilder(MemoryLimits.checkConvertible(file.bytes()));
    content.append(codec.safeBeginning());
    var entries = new Outcome();
    StoredEntry entry = entries.next();
    boolean allTimed = entry != null && codec.needsTimesAfter(entry);
    for (long time = 0; entry != null; entry = entries.next()) {
      // Bash calls #0 invalid, so an entry that needs a time and has none borrows the last one.
      time = entry.time() == 0 ? time : entry.time();
      content.append(
          codec.write(new StoredEntry(entry.raw(), time), allTimed || entry.time() != 0));
    }
    return Bytes.ofRaw(content.toString());
  }

  /** Reads the entries that the edit should leave. */
  private final class Outcome {
    private final StoredHistory.Cursor old = file.entries();
    private long index;

    @Nullable StoredEntry next() throws IOException {
      long offset = index++ - from;
      if (offset == 0) {
        old.skip(to - from);
      }
      return offset >= 0 && offset < inserted.size() ? inserted.get((int) offset) : old.next();
    }
  }
}
