package org.twinline.readline.history;

/** A kind of line that the history can be told to leave out. */
public enum HistoryFilter {
  /** A line equal to the newest entry, like Bash's {@code ignoredups}. */
  DUPLICATES,
  /** A line that begins with a space, like Bash's {@code ignorespace}. */
  LEADING_SPACE
}
