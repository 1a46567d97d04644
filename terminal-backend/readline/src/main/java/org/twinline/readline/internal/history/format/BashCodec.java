package org.twinline.readline.internal.history.format;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Bash's and GNU Readline's format: a line for each entry, perhaps after a {@link Timestamp}.
 *
 * @param joins whether an entry without a count runs up to the next timestamp
 * @param looseTimes whether the file has {@linkplain Timestamp#parseLoose loose} timestamps
 */
record BashCodec(boolean joins, boolean looseTimes) implements Codec {
  @Override
  public @Nullable StoredEntry read(Lines lines) throws IOException {
    Timestamp pending = null;
    while (lines.hasNext()) {
      String verbatim = lines.nextVerbatim();
      String line = Lines.cleaned(verbatim);
      // Straight after a time, a line that only looks like a loose one is the entry.
      Timestamp stamp = pending == null ? timestamp(line) : Timestamp.parse(line);
      if (stamp != null && stamp.lines() > 0) {
        return counted(stamp, verbatim.endsWith("\r"), lines);
      } else if (stamp != null) {
        pending = stamp;
      } else if (!line.isEmpty()) {
        return new StoredEntry(
            joins ? withFollowingLines(line, lines) : line, pending == null ? 0 : pending.time());
      }
    }
    return null;
  }

  private @Nullable Timestamp timestamp(String line) {
    Timestamp stamp = Timestamp.parse(line);
    return stamp == null && looseTimes ? Timestamp.parseLoose(line) : stamp;
  }

  /** Takes lines as they are, unless the timestamp's own line shows that CRs have been added. */
  private static @Nullable StoredEntry counted(Timestamp stamp, boolean crlf, Lines lines)
      throws IOException {
    var entry = new StringBuilder();
    int found = 0;
    for (; found < stamp.lines() && lines.hasNext(); found++) {
      String line = lines.nextVerbatim();
      lines.extend(
          entry, crlf && line.endsWith("\r") ? line.substring(0, line.length() - 1) : line);
    }
    if (found < stamp.lines()) {
      lines.markUnfinished();
    }
    return found == 0
        ? null
        : new StoredEntry(entry.substring(Math.min(1, entry.length())), stamp.time());
  }

  private String withFollowingLines(String first, Lines lines) throws IOException {
    var entry = new StringBuilder(first);
    int length = entry.length();
    while (lines.hasNext() && timestamp(lines.peek()) == null) {
      String line = lines.next();
      lines.extend(entry, line);
      length = line.isEmpty() ? length : entry.length();
    }
    return entry.substring(0, length);
  }

  @Override
  public String write(StoredEntry entry, boolean timed) {
    String raw = entry.raw();
    if (!needsCount(raw)) {
      return (timed ? new Timestamp(entry.time(), 0).line() : "") + raw + "\n";
    }
    int lines = 1;
    for (int at = raw.indexOf('\n'); at >= 0; at = raw.indexOf('\n', at + 1)) {
      lines++;
    }
    return new Timestamp(entry.time(), lines).line() + raw + "\n";
  }

  @Override
  public boolean needsTimesAfter(StoredEntry first) {
    return first.time() != 0 || needsCount(first.raw());
  }

  /** Returns whether an entry would not come back the same from a line of its own. */
  private static boolean needsCount(String raw) {
    return raw.isEmpty()
        || raw.indexOf('\n') >= 0
        || raw.indexOf('\r') >= 0
        || raw.indexOf('\0') >= 0
        || raw.startsWith(RawText.BYTE_ORDER_MARK)
        || raw.startsWith("\u00FE\u00FF")
        || raw.startsWith("\u00FF\u00FE")
        || Timestamp.parse(raw) != null
        || Timestamp.parseLoose(raw) != null
        || FormatSurvey.showsAnotherFormat(raw);
  }
}
