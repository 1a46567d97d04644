package org.twinline.console.paint;

import java.util.ArrayList;
import java.util.List;

/** Draws each character as a bar that stands on the baseline, and notes the sheets. */
public final class FakeTypeface implements Typeface {
  public static final CellSize CELL = new CellSize(10, 20, 15);

  /** The character that this typeface lacks. */
  static final String MISSING = "\u0416";

  /** The character that is taller than any sheet. */
  static final String TOWER = "\u0402";

  final List<List<String>> sheets = new ArrayList<>();
  final List<String> loaded = new ArrayList<>();
  private long nanos;

  /** Returns glyphs on a clock by which there is time for a hundred and one in each drawing. */
  public Glyphs glyphs() {
    return new Glyphs(this, () -> nanos);
  }

  /** Returns how tall a character's bar is. */
  static int heightOf(String text) {
    return text.equals(TOWER) ? 1000 : 1 + text.codePointAt(0) % CELL.baseline();
  }

  @Override
  public CellSize cell() {
    return CELL;
  }

  @Override
  public void load(String text, Face face) {
    loaded.add(text);
  }

  @Override
  public double inkWidth(String text) {
    nanos += Glyphs.PATIENCE_NANOS / 100;
    return text.contains(MISSING) ? 0 : CELL.width();
  }

  @Override
  public int[] draw(List<Placed> characters, int width, int height) {
    sheets.add(characters.stream().map(Placed::text).toList());
    int[] pixels = new int[width * height];
    for (Placed character : characters) {
      int top = Math.max(0, character.baseline() - heightOf(character.text()));
      for (int y = top; y < character.baseline(); y++) {
        pixels[y * width + character.x() + 2] = 0xffffffff;
        pixels[y * width + character.x() + 3] = 0xff808080;
      }
    }
    return pixels;
  }
}
