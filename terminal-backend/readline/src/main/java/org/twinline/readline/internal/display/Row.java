package org.twinline.readline.internal.display;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One screen row of cells. A wide character's second cell has an empty glyph. */
final class Row {
  /** The source of a cell that shows none of the line's text. */
  static final int NO_SOURCE = -1;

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
      int capacity = length * 2 + 8;
      glyphs = Arrays.copyOf(glyphs, capacity);
      faces = Arrays.copyOf(faces, capacity);
      sources = Arrays.copyOf(sources, capacity);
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

  void truncate(int newLength) {
    length = newLength;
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
