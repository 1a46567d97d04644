package org.twinline.readline.internal.history.format;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.internal.history.file.Bytes;

/** A cursor over the raw lines of a file, which holds only a little of it at a time. */
final class Lines {
  private final Bytes file;
  private final long size;
  private final int longest = MemoryLimits.entryBytes();
  private String chunk = "";
  private long chunkStart;
  private long position;
  private boolean terminated = true;
  private boolean shortened;
  private boolean unfinished;

  Lines(Bytes file, long start) {
    this.file = file;
    size = file.size();
    position = start;
  }

  /** Returns where the next line begins. */
  long position() {
    return position;
  }

  boolean hasNext() {
    return position < size;
  }

  /** Returns the next line as it stands, without its line feed. */
  String nextVerbatim() throws IOException {
    long start = position;
    long end = lineFeedFrom(start);
    terminated = end < size;
    position = terminated ? end + 1 : size;
    if (start >= chunkStart) {
      return chunk.substring((int) (start - chunkStart), (int) (end - chunkStart));
    }
    boolean fits = end - start <= longest;
    shortened |= !fits;
    return file.readRaw(start, fits ? (int) (end - start) : Bytes.CHUNK);
  }

  /** Returns the next line, {@linkplain #cleaned cleaned}. */
  String next() throws IOException {
    return cleaned(nextVerbatim());
  }

  /** Returns the next line that has more than blanks, or null at the end. */
  @Nullable String nextFilled() throws IOException {
    while (hasNext()) {
      String line = next();
      if (!RawText.withoutTrailingBlanks(line).isEmpty()) {
        return line;
      }
    }
    return null;
  }

  /** Returns what {@link #next} would. */
  String peek() throws IOException {
    long before = position;
    boolean wasShortened = shortened;
    String line = next();
    position = before;
    shortened = wasShortened;
    terminated = true;
    return line;
  }

  /** Returns a line without a final CR, and without the NULs that a crash can leave before it. */
  static String cleaned(String line) {
    int start = 0;
    while (start < line.length() && line.charAt(start) == '\0') {
      start++;
    }
    return line.substring(start, line.length() - (line.endsWith("\r") ? 1 : 0));
  }

  /** Returns whether the last line that was read ended with a line feed. */
  boolean wasTerminated() {
    return terminated;
  }

  /** Adds a line feed and a line to an entry, unless that would make it too long to hold. */
  void extend(StringBuilder entry, String line) {
    if (entry.length() + line.length() > longest) {
      shortened = true;
    } else {
      entry.append('\n').append(line);
    }
  }

  /** Returns whether text has been left out for its length, since this was last asked. */
  boolean takeShortened() {
    boolean taken = shortened;
    shortened = false;
    return taken;
  }

  /** Notes that the file ends within an entry, which would claim any line that was added. */
  void markUnfinished() {
    unfinished = true;
  }

  boolean isUnfinished() {
    return unfinished;
  }

  /** Returns the position of the next line feed, or the size. The chunk then reaches that far. */
  private long lineFeedFrom(long start) throws IOException {
    for (long at = start; at < size; at = chunkStart + chunk.length()) {
      if (at < chunkStart || at >= chunkStart + chunk.length()) {
        chunk = file.readRaw(at, Bytes.CHUNK);
        chunkStart = at;
      }
      int found = chunk.indexOf('\n', (int) (at - chunkStart));
      if (found >= 0) {
        return chunkStart + found;
      }
    }
    return size;
  }
}
