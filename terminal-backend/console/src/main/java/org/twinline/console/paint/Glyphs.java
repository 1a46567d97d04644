package org.twinline.console.paint;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.twinline.console.paint.Drawing.Row;

/**
 * The stencils of one typeface, each drawn once. Drawing may mean a round trip to the toolkit's
 * renderer, so those that a drawing asks for are drawn together when the first is needed.
 */
public final class Glyphs {
  /** When stencils take this much more than one drawing can need, they are all forgotten. */
  private static final int SPARE_BYTES = 8 << 20;

  /** What a stencil takes besides its ink, roughly. */
  private static final int OVERHEAD_BYTES = 200;

  /**
   * How long a drawing may spend on new glyphs beyond ASCII. A first screen of Chinese would hold
   * the UI thread up, so it fills in over several drawings.
   */
  static final long PATIENCE_NANOS = 8_000_000;

  private static final int SHEET_WIDTH = 2048;
  private static final int ASCII = 128;

  /** A glyph may stick out of its cells by this share before it is squeezed. */
  private static final double OVERHANG = 1.15;

  /** What a stencil depends on. The span is in cells of the normal size. */
  private record Key(String text, Face face, int span, int scaleX, int scaleY) {}

  /** A stencil that may still be waiting to be drawn. */
  static final class Glyph {
    private final Key key;
    private @Nullable Stencil stencil;

    private Glyph(Key key) {
      this.key = key;
    }
  }

  private final Typeface typeface;
  private final LongSupplier clock;
  private final CellSize cell;
  private final Map<Face, @Nullable Glyph[]> ascii = new EnumMap<>(Face.class);
  private final Map<Key, Glyph> others = new HashMap<>();
  private final Queue<Glyph> waiting = new ArrayDeque<>();
  private long bytes;
  private long spentNanos;
  private boolean refused;

  public Glyphs(Typeface typeface) {
    this(typeface, System::nanoTime);
  }

  /** Takes the source of nanoseconds that limits the time spent on new glyphs. */
  public Glyphs(Typeface typeface, LongSupplier clock) {
    this.typeface = typeface;
    this.clock = clock;
    cell = typeface.cell();
  }

  public CellSize cell() {
    return cell;
  }

  /**
   * Gets ready for a drawing. Plain ASCII is drawn ahead, so that no key or output waits for it.
   */
  void startDrawing(long cells) {
    if (bytes > SPARE_BYTES + cells * (OVERHEAD_BYTES + 3L * cell.width() * cell.height())) {
      ascii.clear();
      others.clear();
      bytes = 0;
    }
    refused = false;
    if (bytes == 0) {
      for (char c = '!'; c <= '~'; c++) {
        ascii(c, Face.PLAIN);
      }
      drawWaiting();
    }
    spentNanos = 0;
  }

  /** Returns whether this drawing has got all the glyphs that it asked for. */
  boolean isDrawingComplete() {
    return !refused;
  }

  /** Asks for the glyph of a cell, and returns null if the cell has none, or none yet. */
  @Nullable Glyph of(Row row, int column, Face face) {
    String text = row.text[column];
    if (text.isEmpty() || row.scaleY == 0) {
      return null;
    }
    char first = text.charAt(0);
    if (text.length() == 1 && first < ASCII && row.scaleX == 1) {
      return first == ' ' ? null : ascii(first, face);
    }
    var key = new Key(text, face, row.span(column), row.scaleX, row.scaleY);
    return refused ? others.get(key) : others.computeIfAbsent(key, this::enqueue);
  }

  private Glyph ascii(char character, Face face) {
    @Nullable Glyph[] ofFace = ascii.computeIfAbsent(face, any -> new Glyph[ASCII]);
    Glyph glyph = ofFace[character];
    if (glyph == null) {
      glyph = enqueue(new Key(String.valueOf(character), face, 1, 1, 1));
      ofFace[character] = glyph;
    }
    return glyph;
  }

  private Glyph enqueue(Key key) {
    var glyph = new Glyph(key);
    waiting.add(glyph);
    return glyph;
  }

  Stencil stencil(Glyph glyph) {
    if (glyph.stencil == null) {
      drawWaiting();
    }
    return glyph.stencil == null ? Stencil.EMPTY : glyph.stencil;
  }

  private void drawWaiting() {
    long start = clock.getAsLong() - spentNanos;
    while (!waiting.isEmpty()) {
      var sheet = new Sheet();
      while (!waiting.isEmpty() && sheet.width < SHEET_WIDTH) {
        Glyph glyph = waiting.remove();
        if (spentNanos > PATIENCE_NANOS && others.remove(glyph.key) != null) {
          refused = true;
        } else {
          start(glyph, glyph.key.text, sheet);
          spentNanos = clock.getAsLong() - start;
        }
      }
      sheet.cutOut();
      spentNanos = clock.getAsLong() - start;
    }
  }

  /** Makes a stencil that needs no font at once, and gives any other a place on the sheet. */
  private void start(Glyph glyph, String text, Sheet sheet) {
    int base = text.codePointAt(0);
    int room = glyph.key.span * cell.width();
    if (text.length() == 1 && BoxGlyphs.covers(base)) {
      int height = glyph.key.scaleY * cell.height();
      keep(glyph, BoxGlyphs.draw(base, room, height).stencil(height - cell.height()));
      return;
    }
    boolean blank = Character.isSpaceChar(base);
    double width = blank && text.length() == 1 ? 0 : typeface.inkWidth(text);
    if (width > 0) {
      sheet.add(glyph, text, width * glyph.key.scaleX, room);
    } else if (Character.charCount(base) < text.length()) {
      // No font has the mark, or the character with its mark. The character alone says more.
      start(glyph, Character.toString(base), sheet);
    } else {
      keep(glyph, blank || base == '\u2800' ? Stencil.EMPTY : missingSign(room));
    }
  }

  private Stencil missingSign(int room) {
    int stroke = cell.stroke();
    int top = cell.baseline() / 5;
    var mask = new CellMask(room, cell.height());
    mask.fill(stroke, top, room - stroke, cell.baseline(), CellMask.SOLID);
    mask.fill(2 * stroke, top + stroke, room - 2 * stroke, cell.baseline() - stroke, 0);
    return mask.stencil(0);
  }

  private void keep(Glyph glyph, Stencil stencil) {
    glyph.stencil = stencil;
    bytes += stencil.ink.length + OVERHEAD_BYTES;
  }

  /**
   * Glyphs side by side, each with a cell to spare all round. The painter repaints no further than
   * that, so a taller pile of marks is cut off.
   */
  private final class Sheet {
    private record Slot(Glyph glyph, int from, int cellX, int to) {}

    private final List<Typeface.Placed> characters = new ArrayList<>();
    private final List<Slot> slots = new ArrayList<>();
    private int width;

    void add(Glyph glyph, String text, double inkWidth, int room) {
      Key key = glyph.key;
      int margin = key.scaleX * cell.width();
      var slot = new Slot(glyph, width, width + margin, width + room + 2 * margin);
      double squeeze = inkWidth > room * OVERHANG ? room / inkWidth : 1;
      int indent = (int) Math.max(0, (room - inkWidth) / 2);
      int baseline = 2 * cell.height() - (cell.height() - cell.baseline()) * key.scaleY;
      characters.add(
          new Typeface.Placed(
              text, key.face, slot.cellX + indent, baseline, squeeze * key.scaleX, key.scaleY));
      slots.add(slot);
      width = slot.to;
    }

    void cutOut() {
      if (!slots.isEmpty()) {
        int[] pixels = typeface.draw(characters, width, 3 * cell.height());
        for (Slot slot : slots) {
          keep(
              slot.glyph,
              Stencil.cut(pixels, width, slot.from, slot.to, slot.cellX, cell.height()));
        }
      }
    }
  }
}
