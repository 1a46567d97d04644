package org.twinline.console.paint;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.twinline.console.paint.TextRuns.Run;
import org.twinline.emulator.PictureTile;

/** One frame, with nothing left to decide. The painter draws how it differs from the last. */
public record Drawing(List<Row> rows, int background, @Nullable Cursor cursor) {
  /** The ways in which a cursor is drawn. */
  public enum CursorLook {
    BLOCK,
    OUTLINE,
    UNDERLINE,
    BAR
  }

  /** The cursor, on the first cell of its character. */
  public record Cursor(int row, int column, CursorLook look, int color) {}

  /** A row's cells. */
  public static final class Row {
    /** The text of a cell that shows nothing. */
    public static final String BLANK = " ";

    /** The text of a wide character's second cell. */
    public static final String TAIL = "";

    private static final @Nullable PictureTile[] NO_TILES = {};
    private static final boolean[] NONE_REVERSED = {};

    final String[] text;
    final Ink[] ink;

    /** Which cells hold right-to-left text. It is empty for a row that has none. */
    boolean[] reversed = NONE_REVERSED;

    /** The pictures' tiles. It is empty for a row that has none. */
    @Nullable PictureTile[] tiles = NO_TILES;

    boolean ligatures;

    /**
     * The bits of every character that has been set. A longer or an empty text sets all of them.
     */
    private int textBits;

    private @Nullable Run @Nullable [] runs;
    int scaleX = 1;
    int scaleY = 1;

    /** Creates a row of blank cells. */
    public Row(int columns, Ink blank) {
      text = new String[columns];
      ink = new Ink[columns];
      Arrays.fill(text, BLANK);
      Arrays.fill(ink, blank);
    }

    public int columns() {
      return text.length;
    }

    public String text(int column) {
      return text[column];
    }

    public Ink ink(int column) {
      return ink[column];
    }

    public void set(int column, String newText, Ink newInk) {
      text[column] = newText;
      textBits |= newText.length() == 1 ? newText.charAt(0) : Character.MAX_VALUE;
      ink[column] = newInk;
    }

    /** Shows part of a picture in a cell. */
    public void setTile(int column, PictureTile tile) {
      if (tiles.length == 0) {
        tiles = new PictureTile[text.length];
      }
      tiles[column] = tile;
    }

    /** Has punctuation drawn with the font's ligatures. */
    public void useLigatures() {
      ligatures = true;
    }

    /** Returns true only if each cell is an ASCII character that is drawn by itself. */
    boolean isAscii() {
      return textBits < 0x80 && !ligatures;
    }

    /** Returns what {@link TextRuns} finds. The row must not change afterwards. */
    @Nullable Run[] runs() {
      if (runs == null) {
        runs = isAscii() ? TextRuns.NONE : TextRuns.of(this);
      }
      return runs;
    }

    /** Returns how many cells the character in a column covers. */
    public int span(int column) {
      int end = column + 1;
      while (end < text.length && text[end].isEmpty()) {
        end++;
      }
      return end - column;
    }

    /** Moves the cells from their logical columns to where they are shown. */
    public void reorder(VisualOrder order) {
      if (order.isUnchanged()) {
        return;
      }
      String[] logicalText = text.clone();
      Ink[] logicalInk = ink.clone();
      reversed = new boolean[text.length];
      for (int column = 0; column < text.length; column++) {
        int shown = order.visualColumn(column);
        reversed[shown] = order.isReversed(column);
        set(
            shown,
            reversed[shown] ? Mirrors.of(logicalText[column]) : logicalText[column],
            logicalInk[column]);
      }
    }

    boolean isReversed(int column) {
      return column < reversed.length && reversed[column];
    }

    /**
     * Spreads the left half of the cells over the whole row.
     *
     * @param glyphRows how many rows the glyphs cover, upwards; 0 leaves them to the row below
     */
    public void enlarge(int glyphRows) {
      scaleX = 2;
      scaleY = glyphRows;
      for (int column = text.length - 1; column > 0; column--) {
        set(column, column % 2 == 0 ? text[column / 2] : TAIL, ink[column / 2]);
        if (reversed.length > 0) {
          reversed[column] = reversed[column / 2];
        }
      }
    }

    boolean looksLike(Row other) {
      return scaleX == other.scaleX
          && scaleY == other.scaleY
          && Arrays.equals(reversed, other.reversed)
          && ligatures == other.ligatures
          && Arrays.equals(tiles, other.tiles)
          && Arrays.equals(text, other.text)
          && Arrays.equals(ink, other.ink);
    }
  }
}
