package org.twinline.console.paint;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.twinline.console.paint.CellMask.Patch;
import org.twinline.console.paint.Picture.Cursor;
import org.twinline.console.paint.Picture.Row;

/**
 * Draws cells. Each glyph is placed by itself: a run of text would drift off the grid, and the
 * toolkits would reorder and join its letters.
 */
final class CellPainter {
  private static final int MAX_MEASURED_GLYPHS = 20_000;

  /** A glyph may stick out of its cells by this share before it is squeezed. */
  private static final double OVERHANG = 1.15;

  private record Box(char character, int width, int height) {}

  private final Surface surface;
  private final Geometry geometry;
  private final CellSize cell;
  private final int stroke;
  private final double[] asciiWidths = new double[128];
  private final Map<String, Double> widths = new HashMap<>();
  private final Map<Box, List<Patch>> boxes = new HashMap<>();

  CellPainter(Surface surface, Geometry geometry) {
    this.surface = surface;
    this.geometry = geometry;
    cell = geometry.cell();
    stroke = cell.stroke();
  }

  void backgrounds(Row row, int index, int cleared) {
    int column = 0;
    while (column < row.columns()) {
      int start = column;
      int color = row.ink[start].background();
      while (column < row.columns() && row.ink[column].background() == color) {
        column++;
      }
      if (color != cleared) {
        fillCells(index, start, column - start, color);
      }
    }
  }

  void foregrounds(Row row, int index) {
    for (int column = 0; column < row.columns(); column++) {
      foreground(row, index, column, row.ink[column]);
    }
  }

  void redraw(Row row, int index, int column) {
    draw(row, index, column, row.ink[column]);
  }

  void cursor(Row row, Cursor cursor) {
    int x = geometry.x(cursor.column());
    int y = geometry.y(cursor.row());
    int width = row.span(cursor.column()) * cell.width();
    int color = cursor.color();
    switch (cursor.look()) {
      case BLOCK -> {
        Ink under = row.ink[cursor.column()];
        Ink inverse = under.colored(Colors.legible(under.background(), color), color);
        draw(row, cursor.row(), cursor.column(), inverse);
      }
      case OUTLINE -> outline(x, y, width, cell.height(), color);
      case UNDERLINE -> surface.fill(x, y + cell.height() - 2 * stroke, width, 2 * stroke, color);
      case BAR -> surface.fill(x, y, Math.min(width, 2 * stroke), cell.height(), color);
    }
  }

  private void draw(Row row, int index, int column, Ink ink) {
    fillCells(index, column, row.span(column), ink.background());
    foreground(row, index, column, ink);
  }

  private void fillCells(int row, int column, int count, int color) {
    surface.fill(geometry.x(column), geometry.y(row), count * cell.width(), cell.height(), color);
  }

  private void foreground(Row row, int index, int column, Ink ink) {
    String text = row.text[column];
    if (text.isEmpty() || row.scaleY == 0) {
      return;
    }
    int x = geometry.x(column);
    int y = geometry.y(index);
    int width = row.span(column) * cell.width();
    if (text.length() == 1 && BoxGlyphs.covers(text.charAt(0))) {
      int height = row.scaleY * cell.height();
      box(new Box(text.charAt(0), width, height), x, y + cell.height() - height, ink);
    } else if (text.length() > 1 || !Character.isSpaceChar(text.charAt(0))) {
      glyph(text, row, x, y, width, ink);
    }
    underline(x, y, width, ink);
    if (ink.struck()) {
      surface.fill(x, y + cell.baseline() * 2 / 3, width, stroke, ink.foreground());
    }
    if (ink.overlined()) {
      surface.fill(x, y, width, stroke, ink.foreground());
    }
  }

  private void box(Box box, int x, int y, Ink ink) {
    for (Patch patch :
        boxes.computeIfAbsent(box, b -> BoxGlyphs.draw(b.character, b.width, b.height).patches())) {
      int color = Colors.mix(ink.background(), ink.foreground(), patch.alpha());
      surface.fill(x + patch.x(), y + patch.y(), patch.width(), patch.height(), color);
    }
  }

  private void glyph(String text, Row row, int x, int y, int room, Ink ink) {
    double width = width(text) * row.scaleX;
    int base = text.codePointAt(0);
    if (width > 0) {
      double squeeze = width > room * OVERHANG ? room / width : 1;
      int indent = (int) Math.max(0, (room - width) / 2);
      int baseline = y + cell.height() - (cell.height() - cell.baseline()) * row.scaleY;
      surface.glyph(
          text,
          ink.face(),
          x + indent,
          baseline,
          squeeze * row.scaleX,
          row.scaleY,
          ink.foreground());
    } else if (Character.charCount(base) < text.length()) {
      // No font has the mark, or the character with its mark. The character alone says more.
      glyph(Character.toString(base), row, x, y, room, ink);
    } else if (!Character.isSpaceChar(base) && base != '\u2800') {
      int top = cell.baseline() / 5;
      outline(x + stroke, y + top, room - 2 * stroke, cell.baseline() - top, ink.foreground());
    }
  }

  private double width(String text) {
    char first = text.charAt(0);
    if (text.length() == 1 && first < asciiWidths.length) {
      if (asciiWidths[first] == 0) {
        asciiWidths[first] = surface.inkWidth(text);
      }
      return asciiWidths[first];
    }
    if (widths.size() > MAX_MEASURED_GLYPHS) {
      widths.clear();
    }
    return widths.computeIfAbsent(text, surface::inkWidth);
  }

  private void outline(int x, int y, int width, int height, int color) {
    surface.fill(x, y, width, stroke, color);
    surface.fill(x, y + height - stroke, width, stroke, color);
    surface.fill(x, y, stroke, height, color);
    surface.fill(x + width - stroke, y, stroke, height, color);
  }

  private void underline(int x, int top, int width, Ink ink) {
    int color = ink.underlineColor();
    int y = top + Math.min(cell.baseline() + stroke, cell.height() - stroke);
    int upper = Math.min(y, top + cell.height() - 3 * stroke);
    switch (ink.underline()) {
      case NONE -> {}
      case SINGLE -> surface.fill(x, y, width, stroke, color);
      case DOUBLE -> {
        surface.fill(x, upper, width, stroke, color);
        surface.fill(x, upper + 2 * stroke, width, stroke, color);
      }
      case CURLY -> {
        for (int at = x; at < x + width; at++) {
          double wave = 1 + Math.sin(at * 2 * Math.PI / cell.width());
          surface.fill(at, upper + (int) Math.round(wave * stroke), 1, stroke, color);
        }
      }
      case DOTTED -> dashes(x, y, width, stroke, 2 * stroke, color);
      case DASHED -> dashes(x, y, width, cell.width() * 2 / 3, cell.width(), color);
    }
  }

  /** The pattern is fixed to the grid, so that it runs evenly from one cell into the next. */
  private void dashes(int x, int y, int width, int dash, int period, int color) {
    for (int at = x - (x - geometry.left()) % period; at < x + width; at += period) {
      int from = Math.max(x, at);
      int to = Math.min(x + width, at + dash);
      if (to > from) {
        surface.fill(from, y, to - from, stroke, color);
      }
    }
  }
}
