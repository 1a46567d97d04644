package org.twinline.console.paint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.twinline.console.paint.FakeTypeface.CELL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.twinline.console.paint.Drawing.CursorLook;
import org.twinline.console.paint.Drawing.Row;

class PainterTest {
  private static final int COLUMNS = 40;
  private static final int ROWS = 8;
  private static final int BLACK = 0xff000000;
  private static final int ORANGE = 0xffff8000;
  private static final Geometry GRID =
      new Geometry(CELL, COLUMNS * CELL.width(), ROWS * CELL.height(), 0, 0, 0, 0);

  private final FakeTypeface typeface = new FakeTypeface();
  private final Surface surface = new Surface(GRID);
  private final Painter painter = new Painter(surface, typeface.glyphs(), GRID);

  private static Drawing drawing(String... lines) {
    Ink ink = Ink.plain(ORANGE, BLACK);
    List<Row> rows = new ArrayList<>();
    for (int index = 0; index < ROWS; index++) {
      var row = new Row(COLUMNS, ink);
      String line = index < lines.length ? lines[index] : "";
      for (int column = 0; column < line.length(); column++) {
        row.set(column, line.substring(column, column + 1), ink);
      }
      rows.add(row);
    }
    return new Drawing(rows, BLACK, null);
  }

  /** Returns a screen of distinct letters. */
  private static Drawing letters(int first) {
    return drawing(
        IntStream.range(0, ROWS)
            .mapToObj(
                row ->
                    new String(
                        IntStream.range(0, COLUMNS).map(i -> first + row * COLUMNS + i).toArray(),
                        0,
                        COLUMNS))
            .toArray(String[]::new));
  }

  private List<Integer> pixelsDown(int x) {
    return IntStream.range(0, surface.height())
        .mapToObj(y -> surface.pixels()[y * surface.width() + x])
        .toList();
  }

  @Test
  void aGlyphIsBlendedInItsColourWhereTheTypefacePutIt() {
    painter.paint(drawing("", " e"));
    int baseline = CELL.height() + CELL.baseline();
    int top = baseline - FakeTypeface.heightOf("e");
    assertThat(pixelsDown(12).indexOf(ORANGE)).isEqualTo(top);
    assertThat(pixelsDown(12).lastIndexOf(ORANGE)).isEqualTo(baseline - 1);
    assertThat(pixelsDown(13).subList(top, baseline)).containsOnly(0xff804000);
    assertThat(pixelsDown(11)).containsOnly(BLACK);
  }

  @Test
  void plainAsciiNeverWaitsForTheTypeface() {
    painter.paint(drawing());
    typeface.sheets.clear();
    painter.paint(drawing("Any text, at ~all!"));
    assertThat(typeface.sheets).isEmpty();
  }

  @Test
  void newGlyphsAreDrawnTogetherAndOnce() {
    painter.paint(drawing());
    typeface.sheets.clear();
    painter.paint(drawing("äöä", "ü─"));
    painter.paint(drawing("üö", "ä"));
    assertThat(typeface.sheets).containsExactly(List.of("ä", "ö", "ü"));
  }

  private int framesToPaint(Drawing drawing) {
    int frames = 1;
    while (!painter.paint(drawing) && frames < 100) {
      frames++;
    }
    return frames;
  }

  @Test
  void manyNewGlyphsComeOverSeveralFrames() {
    assertThat(framesToPaint(letters(0x500))).isEqualTo(4);
    for (int cell = 0; cell < COLUMNS * ROWS; cell++) {
      int y = cell / COLUMNS * CELL.height() + CELL.baseline() - 1;
      assertThat(pixelsDown(cell % COLUMNS * CELL.width() + 2).get(y)).isEqualTo(ORANGE);
    }
  }

  @Test
  void stencilsAreForgottenWhenTheyTakeTooMuchMemory() {
    painter.paint(drawing("ä"));
    int[] before = surface.pixels().clone();
    for (int first = 0x500; first < 0xd000; first += COLUMNS * ROWS) {
      framesToPaint(letters(first));
    }
    typeface.sheets.clear();
    painter.paint(drawing("ä"));
    assertThat(typeface.sheets).contains(List.of("ä"));
    assertThat(surface.pixels()).isEqualTo(before);
  }

  @Test
  void aHugePictureKeepsAllItsStencils() {
    int columns = 400;
    var grid = new Geometry(CELL, columns * CELL.width(), 110 * CELL.height(), 0, 0, 0, 0);
    Ink ink = Ink.plain(ORANGE, BLACK);
    List<Row> rows = Stream.generate(() -> new Row(columns, ink)).limit(grid.rows()).toList();
    for (int cell = 0; cell < columns * rows.size(); cell++) {
      rows.get(cell / columns).set(cell % columns, Character.toString(0x20000 + cell), ink);
    }
    var large = new Painter(new Surface(grid), new Glyphs(typeface, () -> 0), grid);
    large.paint(new Drawing(rows, BLACK, null));
    typeface.sheets.clear();
    large.paint(new Drawing(rows, ORANGE, null));
    assertThat(typeface.sheets).isEmpty();
  }

  @Test
  void aGlyphReachesNoFurtherThanTheNextRow() {
    painter.paint(drawing("", "", "", FakeTypeface.TOWER));
    assertThat(pixelsDown(2).indexOf(ORANGE)).isEqualTo(2 * CELL.height());
  }

  @Test
  void aMissingCharacterIsAnOutline() {
    painter.paint(drawing(FakeTypeface.MISSING));
    assertThat(pixelsDown(CELL.width() / 2)).filteredOn(pixel -> pixel == ORANGE).hasSize(2);
  }

  @Test
  void paintingChangesGivesThePixelsOfPaintingAfreshAndReportsThemAll() {
    var random = new Random(1);
    List<String> texts =
        List.of("", "abc", "ä┼█", " " + FakeTypeface.TOWER, FakeTypeface.MISSING, "x".repeat(40));
    String[] lines = {"", "", "", "", "", "", "", ""};
    int[] shown = new int[surface.pixels().length];
    for (int step = 0; step < 300; step++) {
      lines[random.nextInt(ROWS)] = texts.get(random.nextInt(texts.size()));
      var look = CursorLook.values()[random.nextInt(CursorLook.values().length)];
      var cursor = new Drawing.Cursor(random.nextInt(ROWS), random.nextInt(3), look, 0xff00ff00);
      var drawing = new Drawing(drawing(lines).rows(), BLACK, step % 5 == 0 ? null : cursor);
      painter.paint(drawing);
      Surface.Area changes = surface.takeChanges();
      for (int y = 0; changes != null && y < changes.height(); y++) {
        int start = (changes.y() + y) * surface.width() + changes.x();
        System.arraycopy(surface.pixels(), start, shown, start, changes.width());
      }
      var fresh = new Surface(GRID);
      new Painter(fresh, typeface.glyphs(), GRID).paint(drawing);
      assertThat(Arrays.mismatch(shown, fresh.pixels()))
          .as("the first wrong pixel of %s", List.of(lines))
          .isEqualTo(-1);
    }
  }

  @Test
  void mixingIsExactInEveryChannel() {
    for (int share = 0; share < 256; share++) {
      for (int from = 0; from < 256; from++) {
        int to = (from * 7 + share) & 0xff;
        int forth = (from * (255 - share) + to * share) / 255;
        int back = (to * (255 - share) + from * share) / 255;
        assertThat(Colors.mix(from << 16 | to << 8 | from, to << 16 | from << 8 | to, share))
            .isEqualTo(BLACK | forth << 16 | back << 8 | forth);
      }
    }
  }

  @Test
  void whileFontsLoadAsciiIsDrawnAndOtherScriptsWait() {
    List<Runnable> loads = new ArrayList<>();
    var glyphs = new Glyphs(typeface, () -> 0, loads::add, CompletableFuture::new);
    var waiting = new Painter(surface, glyphs, GRID);
    Drawing drawing = drawing("e\u4e00\u4e01");

    assertThat(waiting.paint(drawing)).isFalse();
    assertThat(pixelsDown(2)).contains(ORANGE);
    assertThat(pixelsDown(12)).containsOnly(BLACK);
    assertThat(typeface.loaded).isEmpty();

    loads.remove(0).run();
    assertThat(waiting.paint(drawing)).isFalse();
    loads.remove(0).run();
    assertThat(waiting.paint(drawing)).isTrue();
    assertThat(loads).isEmpty();
    assertThat(typeface.loaded).containsExactly("M", "M", "M", "M", "\u4e00");
    assertThat(pixelsDown(12)).contains(ORANGE);
  }
}
