package org.twinline.readline.internal.display;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One screen row of cells. A wide character's second cell has an empty glyph. */
final class Row {
  /** The source of a cell that shows none of the line's text. */
  static final int NO_SOURCE = -1;

  private static final String[] ASCII = new String[0x7f];

  static {
    for (char c = ' '; c < ASCII.length; c++) {
      ASCII[c] = String.valueOf(c);
    }
  }

  private String[] glyphs;
  private Face[] faces;
  private int[] sources;
  private int length;
  private boolean wraps;
  private @Nullable String verbatim;

  Row(int capacity) {
    glyphs = new String[capacity];
    faces = new Face[capacity];
    sources = new int[capacity];
  }

  /** Returns the one string that stands for a printable ASCII character in every row. */
  static String glyphOf(char ascii) {
    return ASCII[ascii];
  }

  static Row blank(int length) {
    var row = new Row(length);
    while (row.length < length) {
      row.add(" ", Face.PLAIN, NO_SOURCE);
    }
    return row;
  }

  /** Returns a full row of plain text that is written once and never compared, so has no cells. */
  static Row passing(String text) {
    var row = new Row(0);
    row.verbatim = text;
    return row;
  }

  /** Returns the text of a {@link #passing} row, or else null. */
  @Nullable String verbatim() {
    return verbatim;
  }

  int length() {
    return length;
  }

  String glyph(int column) {
    return glyphs[column];
  }

  Face face(int column) {
    return faces[column];
  }

  /** Returns the index in the line of the character that a cell shows. */
  int source(int column) {
    return sources[column];
  }

  /** Returns whether the text runs on into the next row, with no line break. */
  boolean wraps() {
    return wraps;
  }

  void setWraps(boolean wraps) {
    this.wraps = wraps;
  }

  void add(String glyph, Face face, int source) {
    if (length == glyphs.length) {
      grow(length + 1);
    }
    glyphs[length] = glyph;
    faces[length] = face;
    sources[length++] = source;
  }

  void add(Row other, int start, int end) {
    for (int i = start; i < end; i++) {
      add(other.glyphs[i], other.faces[i], other.sources[i]);
    }
  }

  /** Adds text that takes no room to the last character, of which there must be one. */
  void attach(String text) {
    int column = isSecondHalf(length - 1) ? length - 2 : length - 1;
    glyphs[column] += text;
  }

  /** Replaces the plain text from a column on with printable ASCII that starts at an index. */
  void replaceRest(int column, char[] ascii, int source) {
    int end = column + ascii.length;
    if (end > glyphs.length) {
      grow(end);
    }
    for (int i = 0; i < ascii.length; i++) {
      glyphs[column + i] = ASCII[ascii[i]];
    }
    for (int i = length; i < end; i++) {
      faces[i] = Face.PLAIN;
      sources[i] = source + i - column;
    }
    length = end;
  }

  /** Returns this row, or as much as fits a width with an ellipsis. */
  Row cutTo(int width) {
    if (length <= width) {
      return this;
    }
    int end = isSecondHalf(width - 1) ? width - 2 : width - 1;
    var cut = new Row(width);
    cut.add(this, 0, end);
    cut.add("…", faces[end], NO_SOURCE);
    return cut;
  }

  private void grow(int least) {
    int capacity = least * 2 + 6;
    glyphs = Arrays.copyOf(glyphs, capacity);
    faces = Arrays.copyOf(faces, capacity);
    sources = Arrays.copyOf(sources, capacity);
  }

  void clear() {
    length = 0;
    wraps = false;
  }

  boolean isSecondHalf(int column) {
    return column < length && glyphs[column].isEmpty();
  }

  boolean sameCell(Row other, int column) {
    return column < length
        && column < other.length
        && glyphs[column].equals(other.glyphs[column])
        && faces[column].sameAs(other.faces[column]);
  }

  boolean looksLike(Row other) {
    for (int i = 0; i < length; i++) {
      if (!sameCell(other, i)) {
        return false;
      }
    }
    return length == other.length;
  }
}
