package org.twinline.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.twinline.emulator.TestTerminal.terminal;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.twinline.text.CellWidth;

class EmulatorPropertiesTest {
  private static final List<String> TEXT =
      List.of(
          "a",
          "bc",
          "word ",
          "日",
          "😀",
          "é",
          "e" + Character.toString(0x301),
          "\r\n",
          "␛[41m",
          "␛[m");
  private static final List<String> ODDMENTS =
      List.of(
          "␛",
          "␛[",
          "␛[?",
          "␛]",
          "␛P",
          "␛\\",
          "\007",
          ";",
          ":",
          "1",
          "4",
          "38",
          "65535",
          "␛#6",
          "␛#3",
          "␛[4h",
          "␛[?2l",
          "␛<",
          "␛Y",
          "␛ G",
          "␛c",
          "␛]8;;u\007",
          "␛]133;A\007",
          "␛]4;1;",
          "TekHVC:1/0/1",
          "␛[58;5;1m",
          "␛P1$t",
          "␛[?2026h",
          "␛[8;3;5t",
          "␛[8;6;12t",
          "$",
          "#",
          "m",
          "t",
          "h",
          "r",
          "q",
          "p",
          "y");

  @Property(tries = 400)
  void noBytesMakeItThrowOrSplitAWideCharacter(@ForAll long seed) {
    var random = new Random(seed);
    TestTerminal screen = terminal(12, 6);
    for (int i = 0; i < 6; i++) {
      byte[] bytes = noise(random);
      screen.emulator.write(bytes, 0, bytes.length);
      assertSound(screen.emulator);
      assertSound(screen.resize(1 + random.nextInt(14), 1 + random.nextInt(7)).emulator);
    }
  }

  @Property(tries = 400)
  void splittingTheInputChangesNothing(@ForAll long seed) {
    var random = new Random(seed);
    byte[] bytes = noise(random);
    TestTerminal whole = terminal(12, 6);
    whole.emulator.write(bytes, 0, bytes.length);
    TestTerminal split = terminal(12, 6);
    for (int at = 0; at < bytes.length; ) {
      int count = Math.min(bytes.length - at, 1 + random.nextInt(3));
      split.emulator.write(bytes, at, count);
      at += count;
    }
    assertThat(describe(split.emulator)).isEqualTo(describe(whole.emulator));
  }

  @Property(tries = 500)
  void narrowingAndWideningRestoresTheText(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 19) int narrow) {
    var random = new Random(seed);
    TestTerminal screen = terminal(20, 5);
    random.ints(random.nextInt(150), 0, TEXT.size()).forEach(i -> screen.write(TEXT.get(i)));
    screen.write("‹");
    String text = screen.text();
    assertThat(screen.resize(narrow, 1 + random.nextInt(8)).text()).isEqualTo(text);
    assertThat(screen.resize(20, 5).text()).isEqualTo(text);
    assertThat(screen.write("›").text()).isEqualTo(text + "›");
  }

  private static byte[] noise(Random random) {
    var bytes = new ByteArrayOutputStream();
    for (String control : new RandomControls(random.nextLong()).next(60)) {
      String piece =
          switch (random.nextInt(4)) {
            case 0 -> TEXT.get(random.nextInt(TEXT.size()));
            case 1 -> ODDMENTS.get(random.nextInt(ODDMENTS.size()));
            default -> control;
          };
      bytes.writeBytes(piece.replace('␛', '\033').getBytes(StandardCharsets.UTF_8));
      if (random.nextInt(12) == 0) {
        random.ints(1 + random.nextInt(4), 0, 256).forEach(bytes::write);
      }
    }
    return bytes.toByteArray();
  }

  private static void assertSound(Emulator emulator) {
    assertThat(emulator.cursorRow()).isBetween(0, emulator.rows() - 1);
    assertThat(emulator.cursorColumn()).isBetween(0, emulator.columns() - 1);
    for (Line line : lines(emulator)) {
      assertThat(CellWidth.of(line.text(0, emulator.columns()))).isEqualTo(emulator.columns());
    }
  }

  private static List<Line> lines(Emulator emulator) {
    return LongStream.range(emulator.firstLine(), emulator.screenLine() + emulator.rows())
        .mapToObj(number -> emulator.line(number).orElseThrow())
        .toList();
  }

  private static List<Object> describe(Emulator emulator) {
    List<Object> facts =
        new ArrayList<>(List.of(emulator.cursorRow(), emulator.cursorColumn(), emulator.title()));
    for (Line line : lines(emulator)) {
      facts.addAll(List.of(line.text(), line.wrapped(), line.promptMarks()));
      facts.add(IntStream.range(0, emulator.columns()).mapToObj(line::style).toList());
    }
    return facts;
  }
}
