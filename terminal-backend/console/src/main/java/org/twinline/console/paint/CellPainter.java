package org.twinline.console.paint;

import org.jspecify.annotations.Nullable;
import org.twinline.console.paint.Drawing.Cursor;
import org.twinline.console.paint.Drawing.Row;
import org.twinline.console.paint.TextRuns.Run;
import org.twinline.console.raster.Sprite;
import org.twinline.emulator.PictureTile;

/**
 * Draws cells. Each glyph is placed by itself, because a run of text would drift off the grid.
 * Where cells must be drawn together, each shows its slice of the whole, in its own colour.
 */
final class CellPainter {
  private final Surface surface;
  private final Glyphs glyphs;
  private final TileSprites tiles;
  private final Geometry geometry;
  private final CellSize cell;
  private final int stroke;

  CellPainter(Surface surface, Glyphs glyphs, TileSprites tiles, Geometry geometry) {
    this.tiles = tiles;
    this.surface = surface;
    this.glyphs = glyphs;
    this.geometry = geometry;
    cell = geometry.cell();
    stroke = cell.stroke();
  }

  /**
   * Asks for a row's glyphs ahead of drawing it, so that the new ones are made together. Plain
   * ASCII is always ready.
   */
  void orderGlyphs(Row row) {
    @Nullable Run[] runs = row.runs();
    boolean ascii = row.isAscii();
    for (int column = 0; column < row.columns(); column++) {
      if (ascii && row.ink[column].face() == Face.PLAIN) {
        continue;
      }
      Run run = column < runs.length ? runs[column] : null;
      if (run == null) {
        glyphs.of(row, column, row.ink[column].face());
      } else if (column == run.start()) {
        glyphs.of(row, run);
      }
    }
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
    pictures(row, index);
  }

  private void pictures(Row row, int index) {
    for (int column = 0; column < row.tiles.length; column++) {
      PictureTile tile = row.tiles[column];
      Sprite sprite = tile == null ? null : tiles.of(tile);
      if (sprite != null) {
        surface.overlay(sprite, geometry.x(column), geometry.y(index), 0, Integer.MAX_VALUE);
      }
    }
  }

  void foregrounds(Row row, int index) {
    int y = geometry.y(index);
    for (int column = 0; column < row.columns(); column++) {
      Ink ink = row.ink[column];
      if (row.isAscii() && row.scaleX == 1 && !ink.hasLines()) {
        char character = row.text[column].charAt(0);
        if (character != ' ') {
          Stencil stencil = glyphs.stencil(glyphs.ascii(character, ink.face()));
          surface.stamp(stencil, geometry.x(column), y, ink.foreground(), 0, Integer.MAX_VALUE);
        }
      } else {
        foreground(row, index, column, ink);
      }
    }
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
        surface.fill(x, y, width, cell.height(), color);
        foreground(row, cursor.row(), cursor.column(), inverse);
      }
      case OUTLINE -> outline(x, y, width, cell.height(), color);
      case UNDERLINE -> surface.fill(x, y + cell.height() - 2 * stroke, width, 2 * stroke, color);
      case BAR -> {
        int bar = Math.min(width, 2 * stroke);
        surface.fill(
            row.isReversed(cursor.column()) ? x + width - bar : x, y, bar, cell.height(), color);
      }
    }
  }

  private void fillCells(int row, int column, int count, int color) {
    surface.fill(geometry.x(column), geometry.y(row), count * cell.width(), cell.height(), color);
  }

  private void foreground(Row row, int index, int column, Ink ink) {
    if (row.text[column].isEmpty() || row.scaleY == 0) {
      return;
    }
    int x = geometry.x(column);
    int y = geometry.y(index);
    @Nullable Run[] runs = row.runs();
    Run run = column < runs.length ? runs[column] : null;
    if (run == null || !slice(row, run, column, y, ink)) {
      Glyphs.Glyph glyph = glyphs.of(row, column, ink.face());
      if (glyph != null) {
        draw(glyph, x, y, ink, 0, Integer.MAX_VALUE);
      }
    }
    if (ink.hasLines()) {
      lines(x, y, row.span(column) * cell.width(), ink);
    }
  }

  /** Draws a cell's part of a run, and returns false if no font has the run. */
  private boolean slice(Row row, Run run, int column, int y, Ink ink) {
    Glyphs.Glyph glyph = glyphs.of(row, run);
    if (glyph == null) {
      return true;
    }
    int end = column + row.span(column);
    int fromX = column == run.start() ? 0 : geometry.x(column);
    int toX = end == run.end() ? Integer.MAX_VALUE : geometry.x(end);
    draw(glyph, geometry.x(run.start()), y, ink, fromX, toX);
    return !glyph.isLacking();
  }

  private void draw(Glyphs.Glyph glyph, int x, int y, Ink ink, int fromX, int toX) {
    surface.stamp(glyphs.stencil(glyph), x, y, ink.foreground(), fromX, toX);
    Sprite sprite = glyph.sprite();
    if (sprite != null) {
      surface.overlay(sprite, x, y + cell.height() - sprite.height(), fromX, toX);
    }
  }

  private void lines(int x, int y, int width, Ink ink) {
    underline(x, y, width, ink);
    if (ink.struck()) {
      surface.fill(x, y + cell.baseline() * 2 / 3, width, stroke, ink.foreground());
    }
    if (ink.overlined()) {
      surface.fill(x, y, width, stroke, ink.foreground());
    }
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
