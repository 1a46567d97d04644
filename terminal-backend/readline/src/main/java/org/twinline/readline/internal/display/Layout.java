package org.twinline.readline.internal.display;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.internal.line.LineBuffer;
import org.twinline.readline.internal.text.Printable;
import org.twinline.text.CellWidth;

/**
 * Lays a prompt and a line out as rows. Only where each row starts is remembered, and only as far
 * as anyone has asked, so a key in a huge line costs no more than the rows on the screen.
 */
final class Layout {
  static final int TAB_WIDTH = 8;

  /**
   * All that a layout depends on, but for the text.
   *
   * @param rowPrompts what stands after each line break in turn, before {@code continuation} does
   * @param sideways whether the text stays on a single row of any length
   * @param octal whether characters beyond ASCII are shown as escapes
   */
  record Shape(
      String prompt,
      String continuation,
      List<String> rowPrompts,
      int columns,
      boolean sideways,
      boolean octal) {
    Shape withLastPromptLine(String line) {
      return new Shape(
          prompt.substring(0, prompt.lastIndexOf('\n') + 1) + line,
          continuation,
          rowPrompts,
          columns,
          sideways,
          octal);
    }

    boolean sameAs(Shape other) {
      return prompt.equals(other.prompt)
          && continuation.equals(other.continuation)
          && rowPrompts.equals(other.rowPrompts)
          && columns == other.columns
          && sideways == other.sideways
          && octal == other.octal;
    }
  }

  /** A cell's place. */
  record Position(int row, int column) {}

  /** Where a row starts in the text, the cells before that on it, and the line breaks so far. */
  private record Start(int offset, Row lead, int breaks) {
    Start wrapped(int at, Row rest) {
      return new Start(at, rest, breaks);
    }
  }

  private static final Row NO_LEAD = new Row(0);

  private final Shape shape;
  private final CharSequence text;
  private final Prompt prompt;
  private final Row continuation;
  private final int limit;
  private final List<Row> promptRows = new ArrayList<>();
  private final List<Start> starts = new ArrayList<>();
  private final int firstTextRow;
  private final int firstTextColumn;
  private final Row scratch = new Row(0);
  private boolean complete;

  /** Lays a text out after a prompt, which starts {@code indent} cells into its first row. */
  Layout(Shape shape, CharSequence text, int indent) {
    this.shape = shape;
    this.text = text;
    prompt = new Prompt(" ".repeat(indent).concat(shape.prompt()));
    continuation = new Prompt(shape.continuation()).lastLine();
    limit = shape.sideways() ? Integer.MAX_VALUE : shape.columns();
    List<Row> lines = prompt.lines();
    for (Row line : lines.subList(0, lines.size() - 1)) {
      promptRows.add(wrapPrompt(line, shape.columns() + 1));
    }
    Row lead = wrapPrompt(prompt.lastLine(), limit);
    starts.add(new Start(0, lead, 0));
    firstTextRow = promptRows.size();
    firstTextColumn = lead.length();
  }

  /** Adds a line's full rows while at least {@code least} cells are left, and returns the rest. */
  private Row wrapPrompt(Row line, int least) {
    int at = 0;
    while (line.length() - at >= least) {
      var row = new Row(shape.columns());
      at = cut(line, at, shape.columns(), row);
      promptRows.add(row);
    }
    return slice(line, at);
  }

  /**
   * Fills a row from a longer one without splitting a wide character, and returns the next cell.
   */
  private static int cut(Row from, int start, int columns, Row row) {
    int end = from.isSecondHalf(start + columns) ? start + columns - 1 : start + columns;
    row.add(from, start, end);
    if (row.length() < columns) {
      row.add(" ", Face.PLAIN, Row.NO_SOURCE);
    }
    row.setWraps(true);
    return end;
  }

  private static Row slice(Row row, int start) {
    if (start == row.length()) {
      return NO_LEAD;
    }
    var rest = new Row(row.length() - start);
    rest.add(row, start, row.length());
    return rest;
  }

  boolean serves(Shape wanted, CharSequence wantedText) {
    // A buffer reports its changes, so the same one will do. Any other text must read the same.
    boolean sameText =
        wantedText instanceof LineBuffer buffer
            ? text instanceof LineBuffer own && own.equals(buffer)
            : text instanceof String fixed && fixed.contentEquals(wantedText);
    return sameText && shape.sameAs(wanted);
  }

  Prompt prompt() {
    return prompt;
  }

  /** Returns the row on which the text begins. */
  int firstTextRow() {
    return firstTextRow;
  }

  /** Returns whether each character takes one plain cell, so that its place is a division away. */
  boolean isGrid() {
    return !shape.sideways()
        && text instanceof LineBuffer buffer
        && buffer.isPlain()
        && prompt.textFace().sameAs(Face.PLAIN);
  }

  /** Returns the row that an index would be on if every character took one cell. */
  int rowOfCell(int index) {
    return firstTextRow + (firstTextColumn + index) / limit;
  }

  /** Returns the column that goes with {@link #rowOfCell}. */
  int columnOfCell(int index) {
    return (firstTextColumn + index) % limit;
  }

  /** Keeps only the prompt's rows, and returns whether they can serve the buffer's next line. */
  boolean restart() {
    invalidate(0);
    return text instanceof LineBuffer;
  }

  /** Forgets what depends on the text from an index on. */
  void invalidate(int firstChange) {
    if (firstChange != Integer.MAX_VALUE) {
      complete = false;
      while (starts.size() > 1 && starts.get(starts.size() - 1).offset() >= firstChange) {
        starts.remove(starts.size() - 1);
      }
    }
  }

  boolean fitsIn(int rows) {
    return isGrid() ? rowOfCell(text.length()) < rows : rowCount(rows + 1) <= rows;
  }

  /** Returns the number of rows, or {@code most} if there are more. */
  int rowCount(int most) {
    while (!complete && firstTextRow + starts.size() < most) {
      extend();
    }
    return Math.min(most, firstTextRow + starts.size());
  }

  private void extend() {
    Start last = starts.get(starts.size() - 1);
    Start next = skip(last);
    if (next == null) {
      scratch.clear();
      next = fill(last, scratch, null);
    }
    complete = next == null;
    if (next != null) {
      starts.add(next);
    }
  }

  /**
   * Returns the next row's start as {@link #fill} would, without making cells. It returns null for
   * the last row, and for one with a character that is spelled out or split.
   */
  private @Nullable Start skip(Start start) {
    int used = start.lead().length();
    if (shape.sideways() || used >= limit) {
      return null;
    }
    for (int at = start.offset(), length = text.length(); at < length; at++) {
      int c = text.charAt(at);
      int width = 1;
      if (c < ' ' || c > '~') {
        c = Character.codePointAt(text, at);
        if (c == '\n') {
          return used < limit ? afterBreak(start, at) : start.wrapped(at, NO_LEAD);
        }
        width = c == '\t' ? TAB_WIDTH - used % TAB_WIDTH : shape.octal() ? -1 : CellWidth.of(c);
        if (width < 0 || used + width == 0 || (c == '\t' && used + width > limit)) {
          return null;
        }
      }
      used += width;
      if (used > limit) {
        return start.wrapped(at, NO_LEAD);
      }
      at += c > Character.MAX_VALUE ? 1 : 0;
    }
    return null;
  }

  private Start afterBreak(Start start, int lineFeed) {
    List<String> prompts = shape.rowPrompts();
    Row lead =
        start.breaks() < prompts.size()
            ? new Prompt(prompts.get(start.breaks())).lastLine()
            : continuation;
    return new Start(lineFeed + 1, lead, start.breaks() + 1);
  }

  /** Returns whether printable ASCII fills a row and runs on, so that no mark can join it. */
  private boolean isPlainRow(Start start) {
    if (start.lead().length() > 0 || text.length() - start.offset() <= limit) {
      return false;
    }
    for (int at = start.offset(), last = at + limit; at <= last; at++) {
      char c = text.charAt(at);
      if (c < ' ' || c > '~') {
        return false;
      }
    }
    return true;
  }

  /** Like {@link #row}, for one that scrolls off the screen as soon as it is written. */
  Row passingRow(int index, IntFunction<Face> faces) {
    if (index > firstTextRow
        && faces.equals(Frame.NO_FACES)
        && prompt.textFace().sameAs(Face.PLAIN)) {
      Start start = starts.get(index - firstTextRow);
      if (isPlainRow(start)) {
        return Row.passing(text.subSequence(start.offset(), start.offset() + limit).toString());
      }
    }
    return row(index, faces);
  }

  /** Returns a row that {@link #rowCount} has shown to exist. */
  Row row(int index, IntFunction<Face> faces) {
    if (index < firstTextRow) {
      return promptRows.get(index);
    }
    var row = new Row(shape.columns());
    fill(starts.get(index - firstTextRow), row, faces);
    return row;
  }

  /** Returns the cell of the character at an index, or the one after the text. */
  Position locate(int offset) {
    while (!complete && starts.get(starts.size() - 1).offset() <= offset) {
      extend();
    }
    int low = 0;
    for (int high = starts.size() - 1; low < high; ) {
      int middle = (low + high + 1) >>> 1;
      if (starts.get(middle).offset() <= offset) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    scratch.clear();
    fill(starts.get(low), scratch, null);
    int column = 0;
    while (column < scratch.length() && scratch.source(column) < offset) {
      column++;
    }
    return new Position(firstTextRow + low, column);
  }

  /** Returns the index of the character at a cell or the nearest on its row; -1 off the text. */
  int offsetAt(int row, int column) {
    if (row < firstTextRow || row >= rowCount(row + 1)) {
      return -1;
    }
    Start start = starts.get(row - firstTextRow);
    scratch.clear();
    Start next = fill(start, scratch, null);
    if (column >= scratch.length()
        || (column >= start.lead().length() && scratch.source(column) < 0)) {
      return next == null ? text.length() : scratch.wraps() ? next.offset() : next.offset() - 1;
    }
    int source = scratch.source(Math.max(0, column));
    return source < 0 ? start.offset() : source;
  }

  /** Lays out one row, and returns the start of the next, or null if it is the last. */
  private @Nullable Start fill(Start start, Row row, @Nullable IntFunction<Face> faces) {
    Row lead = start.lead();
    for (int i = 0; i < lead.length(); i++) {
      int source = lead.source(i);
      row.add(lead.glyph(i), source < 0 ? lead.face(i) : face(faces, source), source);
    }
    int at = start.offset();
    while (row.length() < limit && at < text.length()) {
      char c = text.charAt(at);
      if (c >= ' ' && c <= '~') {
        row.add(Row.glyphOf(c), face(faces, at), at);
        at++;
      } else if (c == '\n' && !shape.sideways()) {
        return afterBreak(start, at);
      } else {
        int end = addCharacter(at, row, face(faces, at));
        if (end == at) {
          row.add(" ", Face.PLAIN, Row.NO_SOURCE);
        }
        at = end;
      }
    }
    if (row.length() < limit) {
      return null;
    }
    at = attachMarks(at, row);
    if (row.length() == limit) {
      row.setWraps(true);
      return start.wrapped(at, NO_LEAD);
    }
    Row all = slice(row, 0);
    row.clear();
    return start.wrapped(at, slice(all, cut(all, 0, limit, row)));
  }

  /** In a line that scrolls sideways, GNU starts the tab stops anew in each screenful. */
  private int tabWidth(int column) {
    int onScreen = shape.sideways() ? column % Math.max(1, shape.columns() - 1) : column;
    return TAB_WIDTH - onScreen % TAB_WIDTH;
  }

  /**
   * Adds a character that is not plain ASCII, and returns the next index: the same if it is wide
   * and does not fit.
   */
  private int addCharacter(int at, Row row, Face face) {
    int c = Character.codePointAt(text, at);
    int width = CellWidth.of(c);
    if (c == '\t') {
      addSpelled(" ".repeat(tabWidth(row.length())), at, row, face);
    } else if (c >= 0x80 && shape.octal()) {
      addSpelled(Printable.control(Character.toString(c).getBytes(UTF_8)[0] & 0xff), at, row, face);
    } else if (width < 0) {
      addSpelled(c < 0xa0 ? Printable.control(c) : "?", at, row, face);
    } else if (width == 0) {
      if (row.length() == 0) {
        row.add(" ", face, at);
      }
      return attachMarks(at, row);
    } else if (width > limit - row.length()) {
      return at;
    } else {
      row.add(Character.toString(c), face, at);
      if (width == 2) {
        row.add("", face, at);
      }
    }
    return at + Character.charCount(c);
  }

  private static void addSpelled(String spelling, int source, Row row, Face face) {
    for (int i = 0; i < spelling.length(); i++) {
      row.add(Row.glyphOf(spelling.charAt(i)), face, source);
    }
  }

  private int attachMarks(int start, Row row) {
    int at = start;
    while (!shape.octal()
        && at < text.length()
        && CellWidth.of(Character.codePointAt(text, at)) == 0) {
      at += Character.charCount(Character.codePointAt(text, at));
    }
    if (at > start) {
      row.attach(text.subSequence(start, at).toString());
    }
    return at;
  }

  private Face face(@Nullable IntFunction<Face> faces, int offset) {
    return faces == null ? Face.PLAIN : faces.apply(offset).over(prompt.textFace());
  }
}
