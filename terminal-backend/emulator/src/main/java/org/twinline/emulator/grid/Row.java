package org.twinline.emulator.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.twinline.emulator.Emulator;
import org.twinline.emulator.Line;
import org.twinline.emulator.PromptMark;

/**
 * One row of cells, as parallel arrays. Every operation keeps wide characters whole: when it would
 * take only half of one, the other half becomes a space. Ranges exclude their end.
 */
public final class Row {
  /** Further combining marks on a cell are dropped. */
  public static final int MAX_MARKS = 8;

  /** A cell that was never written, or was erased. */
  public static final int EMPTY = 0;

  /** An empty cell that a tab passed over, and the last such cell before its stop. */
  static final int TAB_PART = 1;

  static final int TAB_END = 2;

  /** A cell that shows part of a picture. See {@link Tiles}. */
  private static final int TILE = 3;

  /** Added to the code point in the left half of a wide character. */
  static final int WIDE = 1 << 21;

  /** The right half of a wide character. */
  static final int TAIL = 1 << 22;

  private static final int[] NOT_YET = {};
  private static final long[] ALL_PLAIN = new long[Emulator.MAX_SIZE];

  /** The cells while they are all ASCII, which is copied in and out in bulk. */
  final byte[] ascii;

  /** The cells once the row is {@link #unicode}. */
  int[] cells = NOT_YET;

  final long[] styles;
  long @Nullable [] extras;
  @Nullable String @Nullable [] marks;
  List<PromptMark> prompts = List.of();
  Line.Scale scale = Line.Scale.NORMAL;

  /** From here on every cell is empty and plain, so clearing and packing can stop. */
  int used;

  /** How many cells belong to a line that goes on in the next row, or 0 if it ends here. */
  int wrapAt;

  /** Whether {@link #cells} is in use. The other array is then all empty, and the reverse. */
  boolean unicode;

  /** False promises that every style is plain. */
  boolean styled;

  private @Nullable Line snapshot;

  public Row(int columns) {
    this(columns, new long[columns]);
  }

  private Row(int columns, long[] styles) {
    ascii = new byte[columns];
    this.styles = styles;
  }

  /** Returns a row that must never be given a style. It takes a fraction of the memory. */
  static Row unstyled(int columns) {
    return new Row(columns, ALL_PLAIN);
  }

  public int columns() {
    return ascii.length;
  }

  /** Returns the cell's code point, or {@link #EMPTY} if it has none of its own. */
  public int codePoint(int column) {
    return isEmpty(column) ? EMPTY : codePointOf(cell(column));
  }

  public boolean isEmpty(int column) {
    return cell(column) < ' ';
  }

  /** Returns whether the cell has neither a character nor part of a picture. */
  public boolean isBare(int column) {
    return isEmpty(column) && cell(column) != TILE;
  }

  public boolean isTail(int column) {
    return unicode && column < ascii.length && cells[column] == TAIL;
  }

  public long style(int column) {
    return styles[column];
  }

  public void setStyle(int column, long style) {
    styles[column] = style;
    styled = true;
    touch(column + 1);
  }

  public boolean isDoubleWidth() {
    return scale != Line.Scale.NORMAL;
  }

  public void setScale(Line.Scale scale) {
    this.scale = scale;
    snapshot = null;
  }

  /** Notes that the line goes on in the next row after this many cells; 0 says that it does not. */
  public void setWrap(int cellCount) {
    wrapAt = cellCount;
    snapshot = null;
  }

  /** Adds a mark in place of any other of its kind. */
  public void addPrompt(PromptMark mark) {
    List<PromptMark> kept = new ArrayList<>(prompts);
    kept.removeIf(old -> old.kind() == mark.kind());
    kept.add(mark);
    prompts = List.copyOf(kept);
    snapshot = null;
  }

  public void putAscii(int column, byte[] bytes, int from, int count, long style, long extra) {
    prepare(column, column + count, style, extra);
    if (!unicode) {
      System.arraycopy(bytes, from, ascii, column, count);
      return;
    }
    int[] target = cells;
    for (int i = 0; i < count; i++) {
      target[column + i] = bytes[from + i];
    }
  }

  /** Appends a character of width 1 or 2 to a buffer for {@link #put}, and returns the new end. */
  public static int encode(int codePoint, int width, int[] buffer, int at) {
    if (width == 1) {
      buffer[at] = codePoint;
      return at + 1;
    }
    buffer[at] = codePoint | WIDE;
    buffer[at + 1] = TAIL;
    return at + 2;
  }

  /** Returns the width of the character that an encoded cell starts, or 0 for a right half. */
  public static int widthOf(int cell) {
    return cell == TAIL ? 0 : (cell & WIDE) == 0 ? 1 : 2;
  }

  public static int codePointOf(int cell) {
    return cell & (WIDE - 1);
  }

  public void put(int column, int[] encoded, int from, int count, long style, long extra) {
    widen();
    prepare(column, column + count, style, extra);
    System.arraycopy(encoded, from, cells, column, count);
  }

  /** Adds a combining mark to the character that covers the column. */
  public void combine(int column, int mark) {
    widen();
    int base = isTail(column) ? column - 1 : column;
    if (marks == null) {
      marks = new String[ascii.length];
    }
    String old = Objects.requireNonNullElse(marks[base], "");
    if (old.codePointCount(0, old.length()) < MAX_MARKS) {
      marks[base] = old + Character.toString(mark);
    }
    if (isEmpty(base)) {
      if (extras != null && cells[base] == TILE) {
        extras[base] = 0;
      }
      cells[base] = ' ';
    }
    touch(base + 1);
  }

  /** Notes that a tab passed over a range, unless there is text in it. */
  public void markTab(int from, int to) {
    int end = Math.min(to, used);
    while (end > from && isBare(end - 1)) {
      end--;
    }
    if (end <= from && from < to) {
      for (int column = from; column < to; column++) {
        int mark = column == to - 1 ? TAB_END : TAB_PART;
        if (unicode) {
          cells[column] = mark;
        } else {
          ascii[column] = (byte) mark;
        }
      }
      touch(to);
    }
  }

  /** Fills a range with a character of width 1. */
  public void fill(int from, int to, int codePoint, long style) {
    if (from >= to) {
      return;
    }
    if (codePoint > 0x7F) {
      widen();
    }
    prepare(from, to, style, 0);
    if (unicode) {
      Arrays.fill(cells, from, to, codePoint);
    } else {
      Arrays.fill(ascii, from, to, (byte) codePoint);
    }
  }

  public void erase(int from, int to, long style) {
    if (style == 0 && to >= used) {
      fill(from, used, EMPTY, 0);
      used = Math.min(used, from);
    } else {
      fill(from, to, EMPTY, style);
    }
  }

  /** Makes the row as new, but for its background. */
  public void clear(long style) {
    if (unicode) {
      Arrays.fill(cells, 0, used, EMPTY);
    } else {
      Arrays.fill(ascii, 0, used, (byte) EMPTY);
    }
    if (styled) {
      Arrays.fill(styles, 0, used, 0);
    }
    extras = null;
    marks = null;
    snapshot = null;
    if (!prompts.isEmpty() || isDoubleWidth()) {
      prompts = List.of();
      scale = Line.Scale.NORMAL;
    }
    used = 0;
    wrapAt = 0;
    unicode = false;
    styled = false;
    if (style != 0) {
      fill(0, ascii.length, EMPTY, style);
    }
  }

  /** Copies cells from a row, which may be this one, to the column {@code to}. */
  public void copy(Row source, int from, int to, int count) {
    if (count <= 0) {
      return;
    }
    int end = to + count;
    boolean startsInside = source.isTail(from);
    boolean endsInside = source.isTail(from + count);
    boolean cutsLeft = isTail(to);
    boolean cutsRight = isTail(end);
    if (unicode || source.unicode) {
      widen();
      source.widen();
      System.arraycopy(source.cells, from, cells, to, count);
    } else {
      System.arraycopy(source.ascii, from, ascii, to, count);
    }
    System.arraycopy(source.styles, from, styles, to, count);
    copyRareParts(source, from, to, count);
    styled |= source.styled;
    touch(source.used > from ? to + Math.min(count, source.used - from) : 0);
    blankIf(startsInside, to);
    blankIf(endsInside, end - 1);
    blankIf(cutsLeft, to - 1);
    blankIf(cutsRight, end);
  }

  /** Returns a copy with another width, cut off if need be. */
  Row resized(int columns) {
    Row copy = new Row(columns);
    copy.copy(this, 0, 0, Math.min(columns, used));
    copy.wrapAt = wrapAt <= columns ? wrapAt : 0;
    copy.prompts = prompts;
    copy.scale = scale;
    return copy;
  }

  /** Returns how many cells belong to the text. */
  int textLength() {
    int length = used;
    while (length > 0 && isEmpty(length - 1)) {
      length--;
    }
    return Math.max(length, wrapAt);
  }

  long extra(int column) {
    return extras == null || cell(column) == TILE ? 0 : extras[column];
  }

  /** Returns the cell's tile, or 0 if it shows no picture. */
  long tile(int column) {
    return extras != null && column < used && cell(column) == TILE ? extras[column] : 0;
  }

  void putTile(int column, long tile, long style) {
    prepare(column, column + 1, style, tile);
    if (unicode) {
      cells[column] = TILE;
    } else {
      ascii[column] = TILE;
    }
  }

  void forgetSnapshot() {
    snapshot = null;
  }

  Line snapshot(Links links, Pictures pictures) {
    if (snapshot == null) {
      snapshot = new RowSnapshot(resized(ascii.length), links, pictures);
    }
    return snapshot;
  }

  /** Moves the cells to the array that can hold any character. */
  void widen() {
    if (!unicode) {
      if (cells.length == 0) {
        cells = new int[ascii.length];
      }
      for (int i = 0; i < used; i++) {
        cells[i] = ascii[i];
        ascii[i] = EMPTY;
      }
      unicode = true;
    }
  }

  int cell(int column) {
    return unicode ? cells[column] : ascii[column];
  }

  private void prepare(int from, int to, long style, long extra) {
    if (unicode) {
      blankIf(isTail(from), from - 1);
      blankIf(isTail(to), to);
      if (marks != null) {
        Arrays.fill(marks, from, to, null);
      }
    }
    if (style != 0 || styled) {
      Arrays.fill(styles, from, to, style);
      styled = true;
    }
    if (extra != 0 && extras == null) {
      extras = new long[ascii.length];
    }
    if (extras != null) {
      Arrays.fill(extras, from, to, extra);
    }
    touch(to);
  }

  private void copyRareParts(Row source, int from, int to, int count) {
    if (source.extras != null) {
      extras = extras == null ? new long[ascii.length] : extras;
      System.arraycopy(source.extras, from, extras, to, count);
    } else if (extras != null) {
      Arrays.fill(extras, to, to + count, 0);
    }
    if (source.marks != null) {
      marks = marks == null ? new String[ascii.length] : marks;
      System.arraycopy(source.marks, from, marks, to, count);
    } else if (marks != null) {
      Arrays.fill(marks, to, to + count, null);
    }
  }

  private void blankIf(boolean broken, int column) {
    if (broken) {
      cells[column] = ' ';
      if (marks != null) {
        marks[column] = null;
      }
    }
  }

  private void touch(int end) {
    used = Math.max(used, end);
    snapshot = null;
  }
}
