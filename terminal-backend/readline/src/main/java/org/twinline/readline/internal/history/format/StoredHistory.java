package org.twinline.readline.internal.history.format;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.internal.history.file.Bytes;

/** The content of a history file, in whatever format it turns out to have. */
public final class StoredHistory {
  /** An entry's index in the file, and its time. */
  public record Found(long index, long time) {}

  private final Bytes bytes;
  private final boolean converted;
  private final FormatHint hint;
  private final Dialect dialect;

  /** Where the entries begin, after any byte-order mark and header. */
  private final long start;

  /** Reads through a file to learn its format. */
  public StoredHistory(Bytes file, FormatHint hint) throws IOException {
    Bytes utf8 = RawText.withUtf8AndLineFeeds(file);
    converted = utf8 != null;
    bytes = utf8 == null ? file : utf8;
    this.hint = hint;
    String mark = RawText.BYTE_ORDER_MARK;
    int textStart = bytes.readRaw(0, mark.length()).equals(mark) ? mark.length() : 0;
    dialect = FormatSurvey.dialectOf(new Lines(bytes, textStart), hint);
    var lines = new Lines(bytes, textStart);
    boolean hasHeader =
        lines.hasNext() && (lines.next().stripTrailing() + "\n").equals(dialect.codec().header());
    start = hasHeader ? lines.position() : textStart;
  }

  public Dialect dialect() {
    return dialect;
  }

  /** Returns the content, which is in UTF-8 with line feeds even if the file is not. */
  public Bytes bytes() {
    return bytes;
  }

  /** Returns whether {@link #bytes} differs from the file. */
  public boolean isConverted() {
    return converted;
  }

  /** Returns a cursor before the oldest entry. */
  public Cursor entries() {
    return new Cursor();
  }

  /** Returns the number of entries. */
  public long count() throws IOException {
    return entries().skip(Long.MAX_VALUE);
  }

  /** Finds the entry with a text after which that text comes {@code newerCopies} more times. */
  public @Nullable Found find(String text, int newerCopies) throws IOException {
    String asStored = dialect.storable(text, 0).text();
    Deque<Found> newest = new ArrayDeque<>();
    Cursor cursor = entries();
    long index = 0;
    for (StoredEntry entry = cursor.next(); entry != null; entry = cursor.next(), index++) {
      String found = entry.text();
      if (found.equals(text) || found.equals(asStored)) {
        newest.addLast(new Found(index, entry.time()));
        if (newest.size() > newerCopies + 1) {
          newest.removeFirst();
        }
      }
    }
    return newest.size() > newerCopies ? newest.getFirst() : null;
  }

  /** Returns the bytes that add an entry to the file, or null if it must be rewritten for that. */
  public @Nullable Bytes appending(StoredEntry entry, boolean withTime) throws IOException {
    Cursor all = entries();
    long count = all.skip(Long.MAX_VALUE);
    if (converted || all.lines.isUnfinished()) {
      return null;
    }
    String lineEnd = all.endsCleanly() ? "" : dialect.lineEnd();
    Bytes added = Bytes.join(Bytes.ofRaw(lineEnd + header()), dialect.write(entry, withTime));
    var edit = new Edit(this, count, count, List.of(entry));
    return edit.isDoneIn(reread(Bytes.join(bytes, added))) ? added : null;
  }

  /** Returns the content with one more entry, and with the last one closed if it was cut off. */
  public Bytes with(StoredEntry entry, boolean withTime) throws IOException {
    long count = count();
    Cursor cursor = entries();
    long before = cursor.skip(count - 1);
    StoredEntry last = cursor.next();
    if (cursor.wasTooLong()) {
      throw new IOException("its last entry is cut off, and too long to mend");
    }
    var timeless = new StoredEntry(entry.raw(), 0);
    boolean timed = withTime || dialect.isTimed() || dialect.codec().needsTimesAfter(timeless);
    StoredEntry added = timed ? entry : timeless;
    return new Edit(this, before, count, last == null ? List.of(added) : List.of(last, added))
        .apply();
  }

  /** Returns the content with the entries of a range of indexes replaced by others. */
  public Bytes replacing(long from, long to, List<StoredEntry> entries) throws IOException {
    return new Edit(this, from, to, entries).apply();
  }

  /** Returns how this file would be read if it had other content. */
  StoredHistory reread(Bytes content) throws IOException {
    return new StoredHistory(content, hint);
  }

  /** Returns the format's header if the file still lacks it, or else an empty string. */
  String header() {
    return start > RawText.BYTE_ORDER_MARK.length() ? "" : dialect.codec().header();
  }

  /** Reads the entries, oldest first. */
  public final class Cursor {
    private final Lines lines = new Lines(bytes, start);
    private boolean tooLong;

    private Cursor() {}

    /** Returns the next entry, or null at the end. */
    public @Nullable StoredEntry next() throws IOException {
      StoredEntry entry = dialect.codec().read(lines);
      tooLong = lines.takeShortened();
      return entry;
    }

    /** Passes over entries, and returns how many there were. */
    long skip(long most) throws IOException {
      long count = 0;
      while (count < most && next() != null) {
        count++;
      }
      return count;
    }

    /** Returns whether the last entry was too long to hold, and so lacks some of its text. */
    public boolean wasTooLong() {
      return tooLong;
    }

    /** Returns the position in {@link StoredHistory#bytes} after the last entry. */
    public long position() {
      return lines.position();
    }

    /** Returns whether the last entry is whole, so that another could follow it. */
    public boolean endsCleanly() throws IOException {
      return !lines.isUnfinished()
          && ((position() <= RawText.BYTE_ORDER_MARK.length() && position() == start)
              || bytes.read(position() - 1, 1)[0] == '\n');
    }
  }
}
