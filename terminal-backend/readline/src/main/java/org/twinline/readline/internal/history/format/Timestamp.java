package org.twinline.readline.internal.history.format;

import org.jspecify.annotations.Nullable;

/**
 * A line such as {@code #1700000000} or {@code #1700000000 lines=3} in a file of Bash's format.
 *
 * @param time seconds since 1970
 * @param lines how many of the following lines are the entry, or 0 if the line does not say
 */
record Timestamp(long time, int lines) {
  private static final String COUNT = " lines=";
  private static final int MAX_TIME_DIGITS = 16;
  private static final int MAX_COUNT_DIGITS = 9;

  /** The digits of a time in seconds between the years 2001 and 2286. */
  private static final int SECONDS_DIGITS = 10;

  private static final long YEAR_2011 = 1_300_000_000;
  private static final long YEAR_2065 = 3_000_000_000L;

  /** Returns null if the line is no timestamp. */
  static @Nullable Timestamp parse(String line) {
    if (!line.startsWith("#")) {
      return null;
    }
    int count = line.indexOf(COUNT);
    long time = number(line, 1, count < 0 ? line.length() : count, MAX_TIME_DIGITS);
    long lines =
        count < 0 ? 0 : number(line, count + COUNT.length(), line.length(), MAX_COUNT_DIGITS);
    return time < 0 || lines < 0 ? null : new Timestamp(time, (int) lines);
  }

  /**
   * Reads what other tools make of a timestamp: one with parts of a second, such as {@code
   * #1700000000123456789} or {@code #1700000000.123}, or with blanks after it. Only a time in these
   * decades counts, because any other such line is more likely an entry.
   */
  static @Nullable Timestamp parseLoose(String line) {
    int fraction = 1 + SECONDS_DIGITS;
    if (!line.startsWith("#") || line.length() <= fraction || parse(line) != null) {
      return null;
    }
    long time = number(line, 1, fraction, SECONDS_DIGITS);
    if (time < YEAR_2011 || time >= YEAR_2065) {
      return null;
    }
    String bare = line.stripTrailing();
    Timestamp padded = parse(bare);
    int digits = bare.startsWith(".", fraction) ? fraction + 1 : fraction;
    return padded != null || number(bare, digits, bare.length(), MAX_TIME_DIGITS) < 0
        ? padded
        : new Timestamp(time, 0);
  }

  /** Returns whether a line is a timestamp that no other format has a reason to hold. */
  static boolean showsBash(String line) {
    Timestamp stamp = parse(line);
    return stamp != null && (stamp.lines > 0 || line.length() > SECONDS_DIGITS);
  }

  /** Returns the line, with its line feed. */
  String line() {
    return "#" + time + (lines > 0 ? COUNT + lines : "") + "\n";
  }

  /** Returns -1 unless the range is all digits. */
  private static long number(String line, int start, int end, int maxDigits) {
    return end == start || end - start > maxDigits || RawText.skipDigits(line, start) < end
        ? -1
        : Long.parseLong(line, start, end, 10);
  }
}
