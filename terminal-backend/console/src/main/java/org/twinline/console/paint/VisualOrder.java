package org.twinline.console.paint;

import java.text.Bidi;
import java.util.Arrays;
import org.twinline.emulator.Frame;
import org.twinline.emulator.Line;

/**
 * Where each cell of a row is shown once right-to-left text has been reordered. The emulator's
 * columns are logical, and those on the screen are visual. The row as a whole runs left to right.
 */
public final class VisualOrder {
  private static final VisualOrder UNCHANGED = new VisualOrder(new int[0], new boolean[0]);

  /** By logical column. Cells past the end of the arrays stay where they are. */
  private final int[] visual;

  private final boolean[] reversed;

  /** By visual column. */
  private final int[] logical;

  private VisualOrder(int[] logical, boolean[] reversed) {
    this.logical = logical;
    this.reversed = reversed;
    visual = new int[logical.length];
    for (int column = 0; column < logical.length; column++) {
      visual[logical[column]] = column;
    }
  }

  /** Returns the order of one of a frame's rows. Full-screen programs place cells themselves. */
  public static VisualOrder of(Frame frame, int row, TextOptions options) {
    Line line = frame.lines().get(row);
    return options.rightToLeft() && !frame.alternateScreen() && hasRightToLeft(line)
        ? reorder(line, Math.min(line.length(), frame.columns()))
        : UNCHANGED;
  }

  /** Returns whether every cell is shown in its own column. */
  public boolean isUnchanged() {
    return logical.length == 0;
  }

  /** Returns the column in which a logical cell is shown. */
  public int visualColumn(int column) {
    return column >= 0 && column < visual.length ? visual[column] : column;
  }

  /**
   * Returns the logical column under a point. The fraction is the place within the cell, counted in
   * the direction of its text, so rounding gives the nearest gap between characters.
   */
  public double logicalColumn(double visualColumn) {
    int cell = (int) visualColumn;
    if (visualColumn < 0 || cell >= logical.length) {
      return visualColumn;
    }
    double within = visualColumn - cell;
    return logical[cell] + (reversed[logical[cell]] ? Math.min(1 - within, 0.999) : within);
  }

  /** Returns whether a logical cell is part of right-to-left text. */
  boolean isReversed(int column) {
    return column < reversed.length && reversed[column];
  }

  private static boolean hasRightToLeft(Line line) {
    for (int column = line.length() - 1; column >= 0; column--) {
      int codePoint = line.codePoint(column);
      if (isInRightToLeftBlock(codePoint)) {
        byte direction = Character.getDirectionality(codePoint);
        if (direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
            || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC) {
          return true;
        }
      }
    }
    return false;
  }

  /** Unicode keeps these ranges for right-to-left scripts. */
  private static boolean isInRightToLeftBlock(int c) {
    return c >= 0x590
        && (c < 0x900
            || (c >= 0xfb1d && c < 0xff00)
            || (c >= 0x10800 && c < 0x11000)
            || (c >= 0x1e800 && c < 0x1f000));
  }

  /** Orders the first cells of a line, which is wider than the view until it has been rewrapped. */
  private static VisualOrder reorder(Line line, int length) {
    var text = new StringBuilder();
    Integer[] characters = new Integer[length];
    int[] offsets = new int[length];
    int count = 0;
    for (int column = 0; column < length; column += Math.max(1, line.width(column))) {
      characters[count] = column;
      offsets[count++] = text.length();
      if (separatesColumns(line, column)) {
        text.append("\t\u200e");
      } else {
        // Overrides could make Latin text read backwards.
        text.append(line.text(column, column + 1).replace("\u202d", "").replace("\u202e", ""));
      }
    }
    var bidi = new Bidi(text.toString(), Bidi.DIRECTION_LEFT_TO_RIGHT);
    byte[] levels = new byte[count];
    boolean[] reversed = new boolean[length];
    for (int i = 0; i < count; i++) {
      levels[i] = (byte) bidi.getLevelAt(offsets[i]);
      Arrays.fill(reversed, characters[i], end(line, characters[i], length), levels[i] % 2 == 1);
    }
    Bidi.reorderVisually(levels, 0, characters, 0, count);
    int[] logical = new int[length];
    for (int i = 0, shown = 0; i < count; i++) {
      for (int column = characters[i]; column < end(line, characters[i], length); column++) {
        logical[shown++] = column;
      }
    }
    return new VisualOrder(logical, reversed);
  }

  private static int end(Line line, int column, int length) {
    return Math.min(length, column + Math.max(1, line.width(column)));
  }

  /** Padding and ruled lines count as tabs, so that the columns of a table keep their places. */
  private static boolean separatesColumns(Line line, int column) {
    int codePoint = line.codePoint(column);
    return codePoint == '|'
        || BoxGlyphs.covers(codePoint)
        || (codePoint == ' ' && line.codePoint(column + 1) == ' ' && !line.hasMarks(column));
  }
}
