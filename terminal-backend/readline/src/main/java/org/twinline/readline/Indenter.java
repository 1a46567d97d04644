package org.twinline.readline;

import org.twinline.readline.internal.text.Brackets;

/** Decides how far the rows of a multi-line entry are indented. */
@FunctionalInterface
public interface Indenter {
  /**
   * Returns the blanks that a row should start with. It is asked after a line break is typed, and
   * again when a closing bracket is typed as the row's first character.
   *
   * @param rowStart where the row starts in the text, which is just after a line feed
   */
  String indentation(String text, int rowStart);

  /** Returns what Tab inserts at the start of a row that is indented already: four spaces. */
  default String unit() {
    return "    ";
  }

  /** Returns an indenter that goes in by one unit within brackets, and out for the closing one. */
  static Indenter brackets(String unit) {
    return new Indenter() {
      @Override
      public String indentation(String text, int rowStart) {
        return Brackets.indentation(text, rowStart, unit);
      }

      @Override
      public String unit() {
        return unit;
      }
    };
  }
}
