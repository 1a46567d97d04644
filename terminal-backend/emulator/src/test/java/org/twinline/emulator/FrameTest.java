package org.twinline.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.twinline.emulator.TestTerminal.terminal;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinline.emulator.Style.Attribute;

class FrameTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"0", "1;2;3;5;7;8;9;53", "4", "21;31;102", "4:3;58;5;9", "4:4", "4:5;38;2;1;2;3"})
  void aStylesSequenceSelectsItAgain(String parameters) {
    TestTerminal screen = terminal(9, 2).write("\033[" + parameters + "ma\033[1;4;45m");
    Style style = screen.emulator.frame().lines().get(0).style(0);
    screen.write(style.toSgr() + "b");
    assertThat(screen.emulator.frame().lines().get(0).style(1)).isEqualTo(style);
  }

  @Test
  void linesKeepTheirTextWhileAFullScrollbackTurnsOver() {
    Emulator emulator = Emulator.builder(30, 3).scrollback(50).build();
    IntFunction<String> text = number -> number + "é".repeat(number % 3) + "x".repeat(number % 7);
    List<Line> taken = new ArrayList<>();
    for (int number = 0; number < 9000; number++) {
      emulator.write("\033[3" + number % 10 + "m" + text.apply(number) + "\r\n");
      emulator.line(number - 51).ifPresent(taken::add);
    }
    assertThat(taken).hasSize(8949);
    for (int number = 0; number < taken.size(); number++) {
      assertThat(taken.get(number).text()).isEqualTo(text.apply(number));
    }
  }

  @Test
  void onlyChangedRowsAreNew() {
    TestTerminal screen = terminal(9, 2).write("a\r\nb");
    List<Line> before = screen.emulator.frame().lines();
    List<Line> after = screen.write("c").emulator.frame().lines();
    assertThat(after.get(0)).isSameAs(before.get(0));
    assertThat(after.get(1).text()).isEqualTo("bc");
    assertThat(before.get(1).text()).isEqualTo("b");
  }

  @Test
  void framesAreWholeWhileAnotherThreadWrites() {
    var emulator = new Emulator(9, 4);
    CompletableFuture<Void> writer =
        CompletableFuture.runAsync(
            () -> IntStream.range(0, 20_000).forEach(n -> emulator.write(n + "\r\n")));
    do {
      Frame frame = emulator.frame();
      for (int row = 0; row < frame.cursorRow(); row++) {
        assertThat(frame.lines().get(row).text()).isEqualTo(Long.toString(frame.topLine() + row));
      }
    } while (!writer.isDone());
    writer.join();
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void theListenerMayWaitForAThreadThatUsesTheEmulator() {
    var emulator = new AtomicReference<Emulator>();
    List<String> seen = new ArrayList<>();
    var listener =
        new EmulatorListener() {
          @Override
          public void bell() {
            seen.add(CompletableFuture.supplyAsync(() -> emulator.get().rowText(0)).join());
          }
        };
    emulator.set(Emulator.builder(9, 2).listener(listener).build());
    emulator.get().write("ding\007");
    assertThat(seen).containsExactly("ding");
  }

  @Test
  void linesKeepTheirNumbersAsTheyScroll() {
    var screen = new TestTerminal(Emulator.builder(9, 2).scrollback(2));
    Emulator emulator = screen.write("0\r\n1\r\n2\r\n3\r\n4").emulator;
    assertThat(emulator.line(0)).isEmpty();
    assertThat(emulator.frame(0).topLine()).isEqualTo(1);
    assertThat(emulator.frame(2).lines()).map(Line::text).containsExactly("2", "3");
    assertThat(screen.write("␛[?1049h\n\n\n").emulator.firstLine()).isEqualTo(3);
    assertThat(screen.write("␛[?1049l").text()).isEqualTo("1\n2\n3\n4");
    assertThat(screen.write("␛[3J").text()).isEqualTo("3\n4");
  }

  @ParameterizedTest
  @ValueSource(strings = {"38;2;1;2;3;1", "38:2:1:2:3;1", "38:2::1:2:3;1", "1;38;2::1:2:3"})
  void directColourHasSeveralSpellings(String sgr) {
    Style style = terminal(9, 2).write("␛[" + sgr + "mx").row(0).style(0);
    assertThat(style.foreground()).isEqualTo(new CellColor.Direct(0x010203));
    assertThat(style.attributes()).containsExactly(Attribute.BOLD);
  }

  @Test
  void everythingAboutALineSurvivesTheScrollback() {
    String accented = "e" + Character.toString(0x301);
    TestTerminal screen = terminal(9, 2);
    screen.write("␛]133;D;7\007␛[3;4:3;58:5:9;102m␛]8;id=1;http://a/b;c\007日" + accented);
    screen.write("␛]8;;\007␛[m␛]133;B\007123456789\r\n\r\n");
    Line line = screen.emulator.line(0).orElseThrow();
    assertThat(line.text()).isEqualTo("日" + accented + "123456");
    assertThat(line.wrapped()).isTrue();
    assertThat(IntStream.range(0, 3).map(line::width)).containsExactly(2, 0, 1);
    assertThat(line.runEnd(0)).isEqualTo(3);
    assertThat(line.link(2)).contains("http://a/b;c");
    assertThat(line.link(3)).isEmpty();
    assertThat(line.style(0))
        .isEqualTo(
            new Style(
                new CellColor.Default(),
                new CellColor.Indexed(10),
                new CellColor.Indexed(9),
                Style.Underline.CURLY,
                Set.of(Attribute.ITALIC)));
    assertThat(line.promptMarks())
        .containsExactly(
            new PromptMark(PromptMark.Kind.COMMAND_END, 0, OptionalInt.of(7)),
            new PromptMark(PromptMark.Kind.INPUT_START, 3, OptionalInt.empty()));
  }

  @Test
  void erasingKeepsOnlyTheBackground() {
    Style style = terminal(9, 2).write("␛[4;7;31;44m␛[2J").row(1).style(8);
    assertThat(style.background()).isEqualTo(new CellColor.Indexed(4));
    assertThat(style.attributes()).isEmpty();
  }

  @Test
  void aStreamOfAttributesKeepsToTheMarginsInOriginMode() {
    Line line = terminal(9, 2).write("␛[?69;6h␛[3;6s␛[1;2;2;2;7$t").row(0);
    assertThat(IntStream.range(0, 9).filter(i -> line.style(i).has(Attribute.INVERSE)))
        .containsExactly(3, 4, 5);
  }

  @Test
  void theProgramsColoursLieOverTheTheme() {
    TestTerminal screen = terminal(9, 2).write("␛]4;1;#112233\007␛[7;31mx");
    screen.emulator.setDefaultPalette(
        Palette.xterm().withColor(1, 0xAA0000).withBackground(0x101010));
    Style style = screen.row(0).style(0);
    assertThat(screen.emulator.frame().palette().background(style)).isEqualTo(0x112233);
    assertThat(screen.emulator.frame().palette().foreground(style)).isEqualTo(0x101010);
    assertThat(screen.write("␛]104\007").emulator.frame().palette().color(1)).isEqualTo(0xAA0000);
    assertThat(screen.write("␛[?5h").emulator.frame().palette().foreground()).isEqualTo(0x101010);
  }

  @ParameterizedTest
  @CsvSource({
    "␛[?12l, DEFAULT",
    "␛[6 q, STEADY_BAR",
    "␛[4 q␛[?12h, BLINKING_UNDERLINE",
    "␛[5 q␛[0 q, DEFAULT"
  })
  void cursorStyles(String output, CursorStyle style) {
    assertThat(terminal(9, 2).write(output).emulator.frame().cursorStyle()).isEqualTo(style);
  }

  @Test
  void aSynchronisedUpdateIsShownWholeOrAfterASecond() {
    var nanos = new AtomicLong();
    var screen = new TestTerminal(Emulator.builder(9, 2).clock(nanos::get));
    assertThat(screen.write("a␛[?2026hb").row(0).text()).isEqualTo("a");
    assertThat(screen.write("␛[?2026l␛[?2026hc").row(0).text()).isEqualTo("ab");
    assertThat(screen.emulator.frame().held()).isTrue();
    nanos.set(1_000_000_000L);
    assertThat(screen.row(0).text()).isEqualTo("abc");
  }

  @Test
  void aDoubleWidthLineHoldsHalfAsMany() {
    TestTerminal screen = terminal(6, 2).write("␛#6abcd");
    screen.shows("abc/d‸");
    assertThat(screen.row(0).scale()).isEqualTo(Line.Scale.DOUBLE_WIDTH);
  }

  @Test
  void aCombiningMarkJoinsTheCharacterInTheLastColumn() {
    String acute = Character.toString(0x301);
    assertThat(terminal(3, 2).write("abe" + acute + "x").row(0).text()).isEqualTo("abe" + acute);
  }
}
