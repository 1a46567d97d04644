package org.twinline.readline.internal.history.format;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** JLine's format: {@code 1700000000000:text}, with line breaks and backslashes escaped. */
final class JlineCodec implements Codec {
  /** The digits of a time in milliseconds between the years 2001 and 2286. */
  private static final int TIME_DIGITS = 13;

  private static final long MAX_TIME = 9_999_999_999L;
  private static final String ESCAPES = "nr\\";
  private static final String ESCAPED = "\n\r\\";

  /** Returns whether JLine could have written a line. */
  static boolean isEntry(String line) {
    if (!startsWithTime(line)) {
      return false;
    }
    for (int at = line.indexOf('\\'); at >= 0; at = line.indexOf('\\', at + 2)) {
      if (at + 1 == line.length() || ESCAPES.indexOf(line.charAt(at + 1)) < 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether a line without a line feed could be the beginning of an entry. */
  static boolean isCutOffEntry(String line) {
    return startsWithTime(line) || RawText.skipDigits(line, 0) == line.length();
  }

  private static boolean startsWithTime(String line) {
    return RawText.skipDigits(line, 0) == TIME_DIGITS && line.startsWith(":", TIME_DIGITS);
  }

  @Override
  public @Nullable StoredEntry read(Lines lines) throws IOException {
    String line = lines.nextFilled();
    if (line == null) {
      return null;
    }
    int colon = RawText.skipDigits(line, 0);
    if (!lines.wasTerminated() && !isEntry(line)) {
      lines.markUnfinished();
      if (colon == line.length()) {
        return null;
      }
    }
    return colon > 0 && colon <= TIME_DIGITS && line.startsWith(":", colon)
        ? new StoredEntry(unescaped(line, colon + 1), Long.parseLong(line, 0, colon, 10) / 1000)
        : new StoredEntry(line, 0);
  }

  private static String unescaped(String line, int start) {
    var raw = new StringBuilder(line.length() - start);
    for (int at = start; at < line.length(); at++) {
      char c = line.charAt(at);
      if (c == '\\' && at + 1 < line.length()) {
        c = line.charAt(++at);
        c = ESCAPES.indexOf(c) < 0 ? c : ESCAPED.charAt(ESCAPES.indexOf(c));
      }
      raw.append(c);
    }
    return raw.toString();
  }

  @Override
  public String write(StoredEntry entry, boolean timed) {
    return RawText.padded(Math.min(entry.time(), MAX_TIME) * 1000, TIME_DIGITS)
        + ":"
        + entry.raw().replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r")
        + "\n";
  }
}
