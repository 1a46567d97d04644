package org.twinline.console.font;

/** Limits the work for one emoji, since a font's tables can refer to each other in circles. */
final class Budget {
  private static final int MAX_STEPS = 2_000_000;
  private static final int MAX_DEPTH = 32;

  private int steps;

  void spend(int count) {
    steps += count;
    if (steps > MAX_STEPS) {
      throw new DamagedFontException("an emoji takes too many steps");
    }
  }

  /** Spends a step of a recursion that has reached a depth. */
  void descend(int depth) {
    spend(1);
    if (depth > MAX_DEPTH) {
      throw new DamagedFontException("tables are nested too deeply");
    }
  }
}
