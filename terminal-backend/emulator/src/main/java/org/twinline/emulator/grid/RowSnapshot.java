package org.twinline.emulator.grid;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.twinline.emulator.Line;
import org.twinline.emulator.PictureTile;
import org.twinline.emulator.PromptMark;
import org.twinline.emulator.Style;

/** A {@link Line} over a row that nothing else refers to. */
final class RowSnapshot implements Line {
  private final Row row;
  private final Map<Long, String> uris;

  private final Map<Integer, PictureTile> tiles;

  /** Leaves out the row's hyperlinks and pictures. */
  RowSnapshot(Row row) {
    this.row = row;
    uris = Map.of();
    tiles = Map.of();
  }

  RowSnapshot(Row row, Links links, Pictures pictures) {
    this.row = row;
    uris = row.extras == null ? Map.of() : resolve(row, links);
    tiles = row.extras == null ? Map.of() : resolve(row, pictures);
  }

  @Override
  public int length() {
    return row.textLength();
  }

  @Override
  public boolean wrapped() {
    return row.wrapAt > 0;
  }

  @Override
  public int codePoint(int column) {
    return column >= row.used || row.isEmpty(column) ? ' ' : row.codePoint(column);
  }

  @Override
  public int width(int column) {
    return row.isTail(column) ? 0 : row.isTail(column + 1) ? 2 : 1;
  }

  @Override
  public boolean hasMarks(int column) {
    return !marks(column).isEmpty();
  }

  @Override
  public String text() {
    int end = row.used;
    while (end > 0 && codePoint(end - 1) == ' ' && !hasMarks(end - 1)) {
      end--;
    }
    return text(0, end);
  }

  @Override
  public String text(int from, int to) {
    if (isPrintableAscii(from, to)) {
      return ascii(from, to);
    }
    var text = new StringBuilder();
    for (int column = from; column < Math.min(to, row.columns()); column++) {
      if (!row.isTail(column)) {
        text.appendCodePoint(codePoint(column)).append(marks(column));
      }
    }
    return text.toString();
  }

  @Override
  public String textWithTabs() {
    int end = row.used;
    while (end > 0
        && codePoint(end - 1) == ' '
        && !hasMarks(end - 1)
        && row.cell(end - 1) != Row.TAB_END) {
      end--;
    }
    return textWithTabs(0, end);
  }

  @Override
  public String textWithTabs(int from, int to) {
    if (isPrintableAscii(from, to)) {
      return ascii(from, to);
    }
    var text = new StringBuilder();
    for (int column = from; column < Math.min(to, row.columns()); ) {
      int end = column;
      while (end < row.used && row.cell(end) == Row.TAB_PART) {
        end++;
      }
      if (end < row.used && row.cell(end) == Row.TAB_END) {
        text.append(end < to ? "\t" : "");
        column = end + 1;
      } else if (end > column && end == row.wrapAt) {
        // Rewrapping has moved the end of this tab to the next row.
        column = end;
      } else {
        end = Math.min(to, Math.max(end, column + 1));
        text.append(text(column, end));
        column = end;
      }
    }
    return text.toString();
  }

  @Override
  public Style style(int column) {
    return column >= row.used ? Style.PLAIN : Styles.unpack(row.style(column), row.extra(column));
  }

  @Override
  public int runEnd(int column) {
    if (!row.styled && row.extras == null) {
      return Math.max(column + 1, row.columns());
    }
    int end = column + 1;
    while (end < row.columns()
        && row.style(end) == row.style(column)
        && row.extra(end) == row.extra(column)) {
      end++;
    }
    return end;
  }

  @Override
  public Optional<String> link(int column) {
    return column >= row.used
        ? Optional.empty()
        : Optional.ofNullable(uris.get(Styles.link(row.extra(column))));
  }

  @Override
  public boolean hasPictures() {
    return !tiles.isEmpty();
  }

  @Override
  public Optional<PictureTile> picture(int column) {
    return Optional.ofNullable(tiles.get(column));
  }

  @Override
  public List<PromptMark> promptMarks() {
    return row.prompts;
  }

  @Override
  public Scale scale() {
    return row.scale;
  }

  @Override
  public String toString() {
    return text();
  }

  private String ascii(int from, int to) {
    return new String(row.ascii, from, to - from, StandardCharsets.ISO_8859_1);
  }

  private boolean isPrintableAscii(int from, int to) {
    if (row.unicode || from >= to || to > row.used) {
      return false;
    }
    int column = from;
    while (column < to && row.ascii[column] >= ' ') {
      column++;
    }
    return column == to;
  }

  private String marks(int column) {
    return row.marks == null || column >= row.used
        ? ""
        : Objects.requireNonNullElse(row.marks[column], "");
  }

  private static Map<Long, String> resolve(Row row, Links links) {
    Map<Long, String> uris = new HashMap<>();
    for (int column = 0; column < row.used; column++) {
      long extra = row.extra(column);
      String uri = links.uri(Styles.link(extra));
      if (uri != null) {
        uris.put(Styles.link(extra), uri);
      }
    }
    return uris;
  }

  private static Map<Integer, PictureTile> resolve(Row row, Pictures pictures) {
    Map<Integer, PictureTile> tiles = new HashMap<>();
    for (int column = 0; column < row.used; column++) {
      PictureTile tile = row.tile(column) == 0 ? null : pictures.resolve(row.tile(column));
      if (tile != null) {
        tiles.put(column, tile);
      }
    }
    return tiles;
  }
}
