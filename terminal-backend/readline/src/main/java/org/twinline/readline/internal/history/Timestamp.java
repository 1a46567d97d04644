package org.twinline.readline.internal.history;

import org.jspecify.annotations.Nullable;

/**
 * A line such as {@code #1700000000} or {@code #1700000000 lines=3} in a history file.
 *
 * @param time seconds since 1970
 * @param lines how many of the following lines are the entry, or 0 if the line does not say
 */
public record Timestamp(long time, int lines) {
  private static final String COUNT = " lines=";
  private static final int MAX_TIME_DIGITS = 16;
  private static final int MAX_COUNT_DIGITS = 9;

  /** The latest time that can be stored. */
  public static final long MAX_TIME = 9_999_999_999_999_999L;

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

  /** Returns false if no line of a text has a count. */
  static boolean mayHaveCount(String text) {
    return text.contains(COUNT);
  }

  void appendTo(StringBuilder file) {
    file.append('#').append(time);
    if (lines > 0) {
      file.append(COUNT).append(lines);
    }
    file.append('\n');
  }

  /** Returns -1 unless the range is all digits. */
  private static long number(String line, int start, int end, int maxDigits) {
    if (end == start || end - start > maxDigits) {
      return -1;
    }
    long value = 0;
    for (int i = start; i < end; i++) {
      char digit = line.charAt(i);
      if (digit < '0' || digit > '9') {
        return -1;
      }
      value = value * 10 + (digit - '0');
    }
    return value;
  }
}
