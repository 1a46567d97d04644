package org.twinline.readline.internal.history.format;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads and writes the entries of one format. docs/history.md describes each. */
interface Codec {
  /** Returns the next entry, or null at the end of the file. */
  @Nullable StoredEntry read(Lines lines) throws IOException;

  /**
   * Returns an entry's raw lines, each with a line feed.
   *
   * @param timed whether to write the time, if the format leaves that open
   */
  String write(StoredEntry entry, boolean timed);

  /** Returns the line that a file begins with, with its line feed, or an empty string. */
  default String header() {
    return "";
  }

  /** Returns what to begin a file with so that its first entry cannot be taken for an encoding. */
  default String safeBeginning() {
    return header();
  }

  /** Returns the nearest to a raw text that the format can hold. */
  default String storable(String raw) {
    return raw;
  }

  /** Returns whether a file that begins with an entry needs a time for each. */
  default boolean needsTimesAfter(StoredEntry first) {
    return true;
  }
}
