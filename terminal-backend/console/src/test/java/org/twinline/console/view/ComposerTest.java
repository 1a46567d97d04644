package org.twinline.console.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.twinline.console.paint.Contrast;
import org.twinline.console.paint.Drawing;
import org.twinline.console.paint.Drawing.CursorLook;
import org.twinline.console.paint.FakeTypeface;
import org.twinline.console.paint.Geometry;
import org.twinline.console.paint.Ink;
import org.twinline.console.paint.Painter;
import org.twinline.console.paint.Surface;
import org.twinline.console.paint.TextOptions;
import org.twinline.emulator.Emulator;
import org.twinline.emulator.Picture;

/** The terminal is black on white, with cells of 10 by 20 pixels. */
class ComposerTest {
  private static final int WHITE = 0xffffffff;
  private static final int INPUT = 0xff102030;
  private static final Scheme SCHEME = new Scheme(List.of(), 0, WHITE, 0, 0xffccddff, 0, 0, INPUT);

  private static Composer composer(String output, TextOptions options) {
    var emulator = new Emulator(10, 2);
    emulator.setCellSize(10, 20);
    emulator.write(output);
    return new Composer(emulator.frame(), SCHEME, options, false);
  }

  private static Drawing drawing(String output) {
    return composer(output, TextOptions.DEFAULT).finish(CursorLook.BAR);
  }

  private static Ink ink(String output) {
    return drawing(output).rows().get(0).ink(0);
  }

  @Test
  void paleTextIsDarkenedJustEnough() {
    for (String color : List.of("97", "37", "93", "38;2;250;250;250", "30;40", "7;97")) {
      Ink ink = ink("\033[" + color + "mx");
      assertThat(Contrast.ratio(ink.foreground(), ink.background())).as(color).isBetween(3.0, 3.1);
    }
    assertThat(ink("\033[31mx").foreground()).isEqualTo(0xffcd0000);
    assertThat(ink("\033[97;2mx").foreground()).isGreaterThan(ink("\033[97mx").foreground());
  }

  @Test
  void typedInputHasTheThemesColour() {
    assertThat(ink("\033[38;2;46;158;79mx").foreground()).isEqualTo(INPUT);
    assertThat(ink("\033[38;2;46;158;80mx").foreground()).isEqualTo(0xff2e9e50);
  }

  @Test
  void anyPairOfColoursReachesTheMinimum() {
    var random = new Random(1);
    for (int i = 0; i < 5000; i++) {
      int background = random.nextInt();
      assertThat(Contrast.ratio(Contrast.ensure(random.nextInt(), background, 4.5), background))
          .isGreaterThanOrEqualTo(4.5);
    }
    assertThat(Contrast.ratio(0x767676, WHITE)).isBetween(4.54, 4.55);
  }

  @Test
  void blocksAndHiddenTextKeepTheirColoursAndTheMinimumCanBeOff() {
    assertThat(ink("\033[97m▄").foreground()).isEqualTo(WHITE);
    assertThat(ink("\033[8;4mx").underlineColor()).isEqualTo(WHITE);
    Drawing off = composer("\033[97mx", new TextOptions(1, false, true)).finish(null);
    assertThat(off.rows().get(0).ink(0).foreground()).isEqualTo(WHITE);
    assertThatIllegalArgumentException().isThrownBy(() -> new TextOptions(Double.NaN, false, true));
  }

  @Test
  void theCursorAndTheSelectionFollowReorderedCharacters() {
    Composer composer = composer("a אבג\033[3G", TextOptions.DEFAULT);
    composer.selection(new Span(new Position(0, 4), new Position(0, 5)));
    Drawing drawing = composer.finish(CursorLook.BAR);
    assertThat(drawing.cursor().column()).isEqualTo(4);
    assertThat(drawing.rows().get(0).text(2)).isEqualTo("ג");
    assertThat(drawing.rows().get(0).ink(2).background()).isEqualTo(SCHEME.selection());
  }

  @Test
  void aPictureIsAveragedWhenReducedAndBlendedWhereTranslucent() {
    int[] stripes = new int[40 * 80];
    Arrays.setAll(stripes, i -> i % 2 == 0 ? 0xffff0000 : 0x000000ff);
    var grid = new Geometry(FakeTypeface.CELL, 100, 40, 0, 0, 0, 0);
    var surface = new Surface(grid);
    new Painter(surface, new FakeTypeface().glyphs(), grid)
        .paint(drawing("\033[?25l" + Picture.of(40, 80, stripes).toSequence(2)));
    assertThat(Arrays.copyOfRange(surface.pixels(), 3900, 3920)).containsOnly(0xffff7f7f);
    assertThat(surface.pixels()[3920]).isEqualTo(WHITE);
  }
}
