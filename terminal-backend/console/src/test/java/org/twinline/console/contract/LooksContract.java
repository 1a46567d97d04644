package org.twinline.console.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.twinline.console.contract.Await.eventually;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.twinline.console.ConsoleAction;

/** What every widget draws, judged by its pixels. */
public abstract class LooksContract extends WidgetFixture {
  @Test
  void aThemeChangesLive() {
    print("\033[41m \033[m█");
    for (String theme :
        List.of("light", "solarized-dark", "solarized-light", "high-contrast", "dark")) {
      widget.setTheme(theme);
      eventually(
          () -> {
            assertThat(cell(0, 0)).containsOnly(widget.themeColor("RED"));
            assertThat(cell(0, 1)).containsOnly(widget.themeColor("FOREGROUND"));
            assertThat(widget.pixels().at(1, 1)).isEqualTo(widget.themeColor("BACKGROUND"));
          });
      assertThat(widget.facts().columns()).isEqualTo(40);
    }
  }

  @Test
  void textStaysOnTheGridAndBlocksJoinAtEveryZoom() {
    print("\033[?25l" + "m".repeat(20) + "\n" + "█".repeat(20) + "\n" + "█".repeat(20));
    for (int step = 0; step < 4; step++) {
      int[] size = widget.cellSize();
      cellWidth = size[0];
      cellHeight = size[1];
      eventually(
          () -> {
            Widget.Pixels pixels = widget.pixels();
            assertThat(cells(pixels, 0, 18, 1)).isEqualTo(cells(pixels, 0, 1, 1));
            assertThat(cells(pixels, 1, 0, 20)).containsOnly(widget.themeColor("FOREGROUND"));
            assertThat(cells(pixels, 2, 0, 20)).containsOnly(widget.themeColor("FOREGROUND"));
            assertThat(cells(pixels, 2, 20, 1)).containsOnly(widget.themeColor("BACKGROUND"));
          });
      widget.strike('=', "=", CTRL);
    }
    eventually(() -> assertThat(widget.facts().columns()).isLessThan(30));
    widget.perform(ConsoleAction.RESET_ZOOM);
    eventually(() -> assertThat(widget.facts().columns()).isEqualTo(40));
    assertThat(sent()).isEmpty();
  }

  @Test
  void everyAttributeLooksDifferent() {
    List<String> attributes =
        List.of(
            "0",
            "1",
            "2",
            "3",
            "1;3",
            "4",
            "4:2",
            "4:3",
            "4:4",
            "4:5",
            "4;58;5;1",
            "7",
            "8",
            "9",
            "53");
    attributes.forEach(sgr -> console.feed("\033[0;" + sgr + "mH\033[m "));
    print("");
    Widget.Pixels pixels = widget.pixels();
    assertThat(
            IntStream.range(0, attributes.size())
                .mapToObj(i -> Arrays.toString(cells(pixels, 0, 2 * i, 1))))
        .doesNotHaveDuplicates();
  }

  @Test
  void blinkingTextComesAndGoes() {
    print("\033[5m█");
    eventually(() -> assertThat(cell(0, 0)).containsOnly(widget.themeColor("BACKGROUND")));
    eventually(() -> assertThat(cell(0, 0)).containsOnly(widget.themeColor("FOREGROUND")));
  }

  @Test
  void aCharacterThatNoFontHasIsNotInvisible() {
    List<String> characters = List.of("\udbc0\udc01", "🦀", "한", "\ud800\udc00", "a\u1ab0", "😀");
    print("\033[?25l" + String.join("\n", characters));
    eventually(
        () -> {
          for (int row = 0; row < characters.size(); row++) {
            assertThat(Arrays.stream(cell(row, 0)).distinct())
                .as(characters.get(row))
                .hasSizeGreaterThan(1);
          }
        });
  }

  @Test
  void theCursorShowsItsShapeAndTheFocus() {
    widget.focus(true);
    print("\033[2 q");
    assertThat(cursorPixels()).isEqualTo(cellWidth * cellHeight);
    print("\033[4 q");
    assertThat(cursorPixels()).isEqualTo(cellWidth * 2);
    print("\033[6 q");
    assertThat(cursorPixels()).isEqualTo(cellHeight * 2);
    widget.focus(false);
    eventually(() -> assertThat(cursorPixels()).isEqualTo(2 * (cellWidth + cellHeight) - 4));
    print("\033[?25l");
    assertThat(cursorPixels()).isZero();
  }

  @Test
  void theCursorBlinks() {
    widget.focus(true);
    eventually(() -> assertThat(cursorPixels()).isZero());
    eventually(() -> assertThat(cursorPixels()).isEqualTo(cellWidth * cellHeight));
  }

  @Test
  void theBellFlashes() {
    int background = widget.themeColor("BACKGROUND");
    print("");
    eventually(
        () -> {
          console.feed("\007");
          assertThat(widget.pixels().at(1, 1)).isNotEqualTo(background);
        });
    eventually(() -> assertThat(widget.pixels().at(1, 1)).isEqualTo(background));
  }

  @Test
  void erasedTextLeavesNoTrace() {
    print("\033[?25l\n\033[3mWf\033[m Å\u0301\u0301g\u0323\u0324 中 ╬");
    eventually(() -> assertThat(cell(1, 9)).contains(widget.themeColor("FOREGROUND")));
    print("\033[2K");
    for (int row = 0; row < 3; row++) {
      assertThat(cells(widget.pixels(), row, 0, 40)).containsOnly(widget.themeColor("BACKGROUND"));
    }
  }

  private long cursorPixels() {
    int color = widget.themeColor("CURSOR");
    return Arrays.stream(cell(0, 0)).filter(pixel -> pixel == color).count();
  }
}
