package org.twinline.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lazy resizing and copies, on more lines than are rewrapped at once. */
class LongScrollbackTest {
  private static final int LINES = 30_000;
  private static final long NOWHERE = Long.MAX_VALUE;

  private static Emulator filled() {
    var emulator = Emulator.builder(60, 10).scrollback(100 * LINES).build();
    var random = new Random(0);
    List<String> parts = List.of("word ", "日本", "e\u0301", "\033[31mred\033[m", "x");
    for (int i = 0; i < LINES; i++) {
      var line = new StringBuilder("line " + i + " ");
      for (int count = random.nextInt(40); count > 0; count--) {
        line.append(parts.get(random.nextInt(parts.size())));
      }
      emulator.write(line + ".\r\n");
    }
    return emulator;
  }

  private static void finish(Emulator emulator) {
    for (int calls = 0; emulator.rewrapOlderLines(NOWHERE); calls++) {
      assertThat(calls).isLessThan(LINES);
    }
  }

  private static String rows(Contents contents) {
    return contents.lines().stream()
        .map(line -> line.text() + line.runEnd(0) + (line.wrapped() ? "↩" : "\n"))
        .collect(Collectors.joining());
  }

  private static String text(Contents contents) {
    return contents.lines().stream()
        .map(line -> line.wrapped() ? line.text(0, line.length()) : line.text() + "\n")
        .collect(Collectors.joining())
        .strip();
  }

  private static String textAt(Emulator emulator, LineAnchor anchor) {
    return emulator.line(anchor.line().orElseThrow()).orElseThrow().text();
  }

  private static LineAnchor anchor(Emulator emulator, String start) {
    long line = emulator.firstLine();
    while (!emulator.line(line).orElseThrow().text().startsWith(start)) {
      line++;
    }
    return emulator.anchor(line);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 25, 59, 200})
  void aLazyResizeEndsWhereAnEagerOneDoesAndLosesNoTextMeanwhile(int columns) {
    Emulator eager = filled();
    Emulator lazy = filled();
    String text = text(eager.contents());
    eager.resize(columns, 8);
    lazy.resizeLazily(columns, 8);
    assertThat(text(lazy.contents()).equals(text)).isTrue();
    assertThat(lazy.frame().lines().toString()).isEqualTo(eager.frame().lines().toString());
    assertThat(rows(lazy.contents()).equals(rows(eager.contents()))).isFalse();
    long screenLine = lazy.screenLine();
    finish(lazy);
    assertThat(rows(lazy.contents()).equals(rows(eager.contents()))).isTrue();
    assertThat(lazy.screenLine()).isEqualTo(screenLine);
    assertThat(lazy.firstLine()).isNotNegative();
  }

  @Test
  void resizesAndOutputMayComeBeforeTheRewrappingEnds() {
    Emulator eager = filled();
    Emulator lazy = filled();
    var random = new Random(1);
    for (int step = 0; step < 20; step++) {
      int columns = random.nextInt(20, 100);
      eager.resize(columns, 10);
      lazy.resizeLazily(columns, 10);
      for (int block = random.nextInt(10); block > 0; block--) {
        lazy.rewrapOlderLines(lazy.firstLine() + random.nextInt(LINES));
      }
      eager.write("more " + "y".repeat(10 * step) + "\r\n");
      lazy.write("more " + "y".repeat(10 * step) + "\r\n");
    }
    eager.resize(33, 10);
    lazy.resize(33, 10);
    assertThat(lazy.rewrapOlderLines(NOWHERE)).isFalse();
    assertThat(rows(lazy.contents()).equals(rows(eager.contents()))).isTrue();
  }

  @Test
  void theLinesAskedForComeFirstAndAnchorsKeepTheirText() {
    Emulator emulator = filled();
    List<Integer> numbers = List.of(0, 5000, 15_000, LINES - 1);
    List<LineAnchor> anchors =
        numbers.stream().map(i -> anchor(emulator, "line " + i + " ")).toList();
    emulator.resizeLazily(12, 10);
    int layout = emulator.frame().layout();
    emulator.rewrapOlderLines(anchors.get(1).line().orElseThrow());
    assertThat(emulator.frame().layout()).isGreaterThan(layout);
    assertThat(emulator.frame(anchors.get(1).line().orElseThrow()).lines())
        .allMatch(line -> line.length() <= 12);
    assertThat(emulator.frame(anchors.get(2).line().orElseThrow()).lines())
        .anyMatch(line -> line.length() > 12);
    do {
      IntStream.range(0, anchors.size())
          .forEach(
              i ->
                  assertThat(textAt(emulator, anchors.get(i)))
                      .startsWith("line " + numbers.get(i)));
    } while (emulator.rewrapOlderLines(NOWHERE));
  }

  @Test
  void aLineOfMegabytesStaysOneLine() {
    var emulator = Emulator.builder(100, 10).scrollback(1_000_000).build();
    String line = "0123456789".repeat(400_000);
    emulator.write(line);
    emulator.resizeLazily(73, 10);
    finish(emulator);
    assertThat(text(emulator.contents()).equals(line)).isTrue();
    assertThat(emulator.contents().lines()).allMatch(row -> row.length() <= 73);
  }

  @Test
  void clearingLeavesNothingToRewrap() {
    Emulator emulator = filled();
    emulator.resizeLazily(20, 10);
    emulator.clearScrollback();
    assertThat(emulator.rewrapOlderLines(NOWHERE)).isFalse();
    assertThat(emulator.firstLine()).isEqualTo(emulator.screenLine());
  }

  @Test
  void aCopyOutlastsOutputResizingAndClearing() {
    Emulator emulator = filled();
    emulator.write("w".repeat(60 * 12));
    Contents copy = emulator.contents();
    String rows = rows(copy);
    emulator.write("\033[H\033[2J");
    emulator.setScrollback(100);
    emulator.write("flood\r\n".repeat(100_000));
    emulator.resize(20, 30);
    emulator.reset();
    assertThat(rows(copy).equals(rows)).isTrue();
    assertThat(copy.line(0).orElseThrow().text()).startsWith("line 0 ");
    assertThat(copy.line(-1)).isEmpty();
    assertThat(copy.line(copy.lines().size())).isEmpty();
  }

  @Test
  void aCopyOfTheAlternateScreenHasNoScrollback() {
    var emulator = new Emulator(10, 2);
    emulator.write("a\r\nb\r\nc\033[?1049h\033[Hx");
    assertThat(emulator.contents().lines()).map(Line::text).containsExactly("x", "");
  }
}
