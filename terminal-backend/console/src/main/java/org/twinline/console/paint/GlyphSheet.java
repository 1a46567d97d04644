package org.twinline.console.paint;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.twinline.console.paint.TextRuns.Kind;

/**
 * Glyphs side by side, for the toolkit to draw at once. Each has a cell to spare all round. The
 * painter repaints no further than that, so a taller pile of marks is cut off.
 */
final class GlyphSheet {
  private static final int FULL_WIDTH = 2048;

  /** A character may stick out of its cells by this share before it is squeezed. */
  private static final double OVERHANG = 1.15;

  /** A word is stretched by at most this much, and then centred in its cells. */
  private static final double MAX_STRETCH = 1.4;

  private record Slot(Consumer<Stencil> receiver, int from, int cellX, int to) {}

  private final Typeface typeface;
  private final CellSize cell;
  private final List<Typeface.Placed> texts = new ArrayList<>();
  private final List<Slot> slots = new ArrayList<>();
  private int width;

  GlyphSheet(Typeface typeface, CellSize cell) {
    this.typeface = typeface;
    this.cell = cell;
  }

  boolean isFull() {
    return width >= FULL_WIDTH;
  }

  /** Gives a place to a text whose natural width is known. */
  void add(Glyphs.Key key, String text, double naturalWidth, Consumer<Stencil> receiver) {
    int room = key.span() * cell.width();
    int margin = key.scaleX() * cell.width();
    double inkWidth = naturalWidth * key.scaleX();
    double fit =
        key.kind() != Kind.CHARACTER
            ? Math.min(room / inkWidth, MAX_STRETCH)
            : inkWidth > room * OVERHANG ? room / inkWidth : 1;
    int indent = (int) Math.max(0, (room - inkWidth * fit) / 2);
    int baseline = 2 * cell.height() - (cell.height() - cell.baseline()) * key.scaleY();
    var slot = new Slot(receiver, width, width + margin, width + room + 2 * margin);
    texts.add(
        new Typeface.Placed(
            text, key.face(), slot.cellX + indent, baseline, fit * key.scaleX(), key.scaleY()));
    slots.add(slot);
    width = slot.to;
  }

  /** Has the sheet drawn, and hands out the stencils. */
  void cutOut() {
    if (!slots.isEmpty()) {
      int[] pixels = typeface.draw(texts, width, 3 * cell.height());
      for (Slot slot : slots) {
        slot.receiver.accept(
            Stencil.cut(pixels, width, slot.from, slot.to, slot.cellX, cell.height()));
      }
    }
  }
}
