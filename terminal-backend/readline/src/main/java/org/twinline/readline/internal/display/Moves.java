package org.twinline.readline.internal.display;

import org.jspecify.annotations.Nullable;

/** The shortest sequences that move the cursor. Nearly every key needs one, so they are kept. */
final class Moves {
  private static final int KEPT = 256;

  /** Up to this many backspaces are shorter than a control sequence. */
  private static final int BACKSPACES = 3;

  private final @Nullable String[] sideways = new String[2 * KEPT];

  static String up(int rows) {
    return control(rows, 'A');
  }

  String between(int fromColumn, int toColumn) {
    int right = toColumn - fromColumn;
    if (right == 0 || toColumn == 0) {
      return right == 0 ? "" : "\r";
    }
    if (Math.abs(right) >= KEPT) {
      return by(right);
    }
    String kept = sideways[KEPT + right];
    if (kept == null) {
      kept = by(right);
      sideways[KEPT + right] = kept;
    }
    return kept;
  }

  private static String by(int right) {
    if (right > 0) {
      return control(right, 'C');
    }
    return -right <= BACKSPACES ? "\b".repeat(-right) : control(-right, 'D');
  }

  private static String control(int count, char action) {
    return "\033[" + (count > 1 ? String.valueOf(count) : "") + action;
  }
}
