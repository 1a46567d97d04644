package org.twinline.emulator;

import java.util.List;
import java.util.Optional;

/**
 * An immutable copy of one row. Columns count from 0, and those past the end read as plain blanks.
 * Only the emulator implements this.
 */
public interface Line {
  /** Returns how many cells there are, up to the end of the text. Styled blanks may follow. */
  int length();

  /** Returns whether the text goes on in the next line, with no line break between. */
  boolean wrapped();

  /**
   * Returns the cell's base character: a space if blank, and 0 in a wide character's right half.
   */
  int codePoint(int column);

  /** Returns 1, or 2 for a wide character, or 0 for the right half of one. */
  int width(int column);

  /** Returns whether the cell has combining marks, which only its text includes. */
  boolean hasMarks(int column);

  /** Returns the line's text without trailing blanks. */
  String text();

  /**
   * Returns the text of the characters that start from column {@code from} to before {@code to}.
   */
  String text(int from, int to);

  /** Returns the line's text with tabs where the program sent them, without trailing spaces. */
  default String textWithTabs() {
    return text();
  }

  /**
   * Returns {@link #text(int, int)}, with a tab in place of the blank cells that a tab passed over.
   * The tab belongs to the last of those cells.
   */
  default String textWithTabs(int from, int to) {
    return text(from, to);
  }

  /** Returns how the cell looks. */
  Style style(int column);

  /** Returns the next column with another style or link. The last run ends at the right edge. */
  int runEnd(int column);

  /** Returns the unchecked URI that OSC 8 gave to the cell. */
  Optional<String> link(int column);

  /** Returns whether any cell shows part of a picture. */
  default boolean hasPictures() {
    return false;
  }

  /** Returns the part of a picture that the cell shows. Such a cell's text is a blank. */
  default Optional<PictureTile> picture(int column) {
    return Optional.empty();
  }

  /** Returns the OSC 133 marks on this line, in the order in which they came. */
  List<PromptMark> promptMarks();

  /** Returns the size of the line's characters. */
  Scale scale();

  /** The VT100's line sizes. All but the first show half as many cells, each twice as wide. */
  enum Scale {
    NORMAL,
    DOUBLE_WIDTH,
    DOUBLE_HEIGHT_TOP,
    DOUBLE_HEIGHT_BOTTOM
  }
}
