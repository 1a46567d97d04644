package org.twinline.console.paint;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.twinline.console.font.EmojiFont;
import org.twinline.console.font.EmojiFontTest;
import org.twinline.console.paint.Drawing.Row;
import org.twinline.emulator.Emulator;
import org.twinline.emulator.Frame;

/** Which cells are drawn together, and in what order. */
class TextRunsTest {
  private static final int COLUMNS = 40;
  private static final int WHITE = 0xffffffff;

  private final FakeTypeface typeface = new FakeTypeface();
  private final CompletableFuture<Optional<EmojiFont>> emojiFont = new CompletableFuture<>();
  private final Geometry grid = new Geometry(FakeTypeface.CELL, 10 * COLUMNS, 20, 0, 0, 0, 0);
  private final Surface surface = new Surface(grid);
  private int fontRequests;
  private final Painter painter =
      new Painter(
          surface,
          new Glyphs(
              typeface,
              () -> 0,
              Runnable::run,
              () -> {
                fontRequests++;
                return emojiFont;
              }),
          grid);

  private static Frame frame(String output) {
    var emulator = new Emulator(COLUMNS, 1);
    emulator.write(output);
    return emulator.frame();
  }

  private static Row row(String output) {
    Frame frame = frame(output);
    Ink ink = Ink.plain(WHITE, Colors.OPAQUE);
    var row = new Row(COLUMNS, ink);
    for (int column = 0; column < COLUMNS; column++) {
      row.set(column, frame.lines().get(0).text(column, column + 1), ink);
    }
    row.reorder(VisualOrder.of(frame, 0, TextOptions.DEFAULT));
    return row;
  }

  private static String shown(String output) {
    return String.join("", row(output).text).stripTrailing();
  }

  private static List<String> runs(Row row) {
    return Arrays.stream(row.runs())
        .filter(Objects::nonNull)
        .distinct()
        .map(run -> run.start() + "-" + run.end() + " " + run.text())
        .toList();
  }

  private boolean paint(String output) {
    return painter.paint(new Drawing(List.of(row(output)), Colors.OPAQUE, null));
  }

  @Test
  void rightToLeftTextIsReversedAroundItsNumbersAndBrackets() {
    assertThat(shown("a אב (ג) 12 z")).isEqualTo("a 12 (ג) בא z");
    assertThat(shown("אב 中 גד")).isEqualTo("בא 中 דג");
    assertThat(shown("\033[?1049hאב")).isEqualTo("אב");
    assertThat(shown("א x\u202eabc")).isEqualTo("א x\u202eabc");
  }

  @Test
  void theColumnsOfATableKeepTheirPlaces() {
    assertThat(shown("אב  גד│הו|12")).isEqualTo("בא  דג│וה|12");
  }

  @Test
  void aPointMapsBackToItsCharacter() {
    VisualOrder order = VisualOrder.of(frame("a אבג"), 0, TextOptions.DEFAULT);
    assertThat(order.visualColumn(2)).isEqualTo(4);
    assertThat(List.of(0.25, 2.25, 4.75, 9.5))
        .map(order::logicalColumn)
        .containsExactly(0.25, 4.75, 2.25, 9.5);
  }

  @Test
  void wordsAreRunsInLogicalOrder() {
    assertThat(runs(row("a हिंदी, বাংলা"))).containsExactly("2-6 हिंदी", "8-13 বাংলা");
    assertThat(runs(row("سلام نور"))).containsExactly("0-3 نور", "4-8 سلام");
    assertThat(runs(row("\033[?1049hسلام"))).isEmpty();
    assertThat(runs(row("ภาษาไทยภาษานำภาษา"))).containsExactly("0-13 ภาษาไทยภาษานำ", "13-17 ภาษา");
  }

  @Test
  void ligaturesAreOnlyLookedForOnRequest() {
    assertThat(runs(row("a->b != c"))).isEmpty();
    Row row = row("a->b != c;");
    row.useLigatures();
    assertThat(runs(row)).containsExactly("1-3 ->", "5-7 !=");
  }

  @Test
  void flagsPairUpAndTextSymbolsStayText() {
    assertThat(runs(row("🇩🇪🇯🇵❤ ⌚\ufe0e❤\ufe0fx")))
        .containsExactly("0-2 🇩🇪", "2-4 🇯🇵", "8-9 ❤\ufe0f");
  }

  @Test
  void everyEmojiInUnicodesListIsOneRun() throws IOException {
    for (String emoji : EmojiFontTest.listedEmoji()) {
      assertThat(runs(row("x" + emoji + "x"))).singleElement().asString().endsWith(" " + emoji);
    }
  }

  @Test
  void plainTextNeverAsksForTheEmojiFont() {
    assertThat(paint("plain é 中 │ → हिंदी")).isTrue();
    assertThat(fontRequests).isZero();
  }

  @Test
  void anEmojiIsPaintedOnceItsFontIsFound() throws IOException {
    assertThat(paint("😀")).isFalse();
    emojiFont.complete(Optional.of(EmojiFontTest.font("colr0.ttf")));
    assertThat(paint("😀")).isTrue();
    assertThat(Arrays.copyOf(surface.pixels(), 20)).containsOnly(0xffff0000);
    assertThat(surface.pixels()[20]).isEqualTo(Colors.OPAQUE);
  }

  @Test
  void withNoEmojiFontTheTypefaceDrawsIt() {
    emojiFont.complete(Optional.empty());
    assertThat(paint("😀🇩🇪❤\ufe0f\u200d🔥7\ufe0f\u20e3")).isTrue();
    assertThat(typeface.sheets.stream().flatMap(List::stream))
        .endsWith("😀", "D", "E", "❤", "🔥", "7");
    assertThat(surface.pixels()).contains(WHITE);
  }
}
