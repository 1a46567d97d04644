package org.twinline.text;

/** How many terminal cells text takes, as xterm and glibc's {@code wcwidth} count them. */
public final class CellWidth {
  private static final int FIRST_COMBINING_MARK = 0x300;

  private CellWidth() {}

  /**
   * Returns 0, 1 or 2, or -1 for the C0 controls, DEL and the C1 controls. A value that is no
   * character counts as one cell, like the replacement character that is shown for it.
   */
  public static int of(int codePoint) {
    if (codePoint >= FIRST_COMBINING_MARK) {
      return UnicodeTable.width(codePoint);
    }
    return Character.isISOControl(codePoint) ? -1 : 1;
  }

  /** Returns the sum of the widths of the text's code points, with controls counting as 0. */
  public static int of(CharSequence text) {
    int cells = 0;
    for (int i = 0; i < text.length(); ) {
      int codePoint = Character.codePointAt(text, i);
      cells += Math.max(0, of(codePoint));
      i += Character.charCount(codePoint);
    }
    return cells;
  }
}
