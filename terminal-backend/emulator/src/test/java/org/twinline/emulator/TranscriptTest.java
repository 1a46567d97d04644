package org.twinline.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.twinline.emulator.TestTerminal.terminal;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Anchors and tabs, which let an application mark and save what was printed. */
class TranscriptTest {
  private static String textAt(TestTerminal terminal, LineAnchor anchor) {
    return terminal.emulator.line(anchor.line().orElseThrow()).orElseThrow().text();
  }

  @Test
  void anchorsStayWithTheirTextThroughScrollingAndRewrapping() {
    var terminal = terminal(20, 5);
    var random = new Random(1);
    List<LineAnchor> anchors = new ArrayList<>();
    for (int i = 0; i < 100; i++) {
      anchors.add(terminal.emulator.anchorAtCursor());
      terminal.write("#" + i + "x".repeat(1 + random.nextInt(50)) + "\r\n");
      terminal.resize(5 + random.nextInt(40), 1 + random.nextInt(8));
      for (int line = 0; line <= i; line++) {
        assertThat(textAt(terminal, anchors.get(line))).startsWith("#" + line + "x");
      }
    }
  }

  @Test
  void anAnchorOnAContinuedRowComesBackToIt() {
    var terminal = terminal(4, 4).write("abcdefgh\r\n");
    LineAnchor anchor = terminal.emulator.anchor(1);
    assertThat(textAt(terminal.resize(10, 4), anchor)).isEqualTo("abcdefgh");
    assertThat(textAt(terminal.resize(4, 4), anchor)).isEqualTo("efgh");
  }

  @Test
  void anchorsFollowScrollingWithinMargins() {
    var terminal = terminal(10, 5).write("a\r\nb\r\nc\r\nd\r\ne");
    LineAnchor c = terminal.emulator.anchor(2);
    LineAnchor e = terminal.emulator.anchor(4);
    for (String move : List.of("␛[1;4r␛[S", "␛[T", "␛[2H␛[M", "␛[H␛[2L", "␛[?1049h␛[S␛[?1049l")) {
      assertThat(textAt(terminal.write(move), c)).isEqualTo("c");
      assertThat(textAt(terminal, e)).isEqualTo("e");
    }
    terminal.write("␛[T");
    assertThat(c.line()).isEmpty();
  }

  @Test
  void anAnchorEndsWithItsLine() {
    var terminal = terminal(10, 2).write("a\r\nb\r\nc\r\nd");
    Emulator emulator = terminal.emulator;
    List<LineAnchor> anchors = List.of(0L, 1L, 2L, 3L).stream().map(emulator::anchor).toList();
    emulator.setScrollback(1);
    assertThat(anchors).map(anchor -> anchor.line().orElse(-1)).containsExactly(-1L, 1L, 2L, 3L);
    anchors.get(3).close();
    terminal.write("␛[3J");
    assertThat(anchors).map(anchor -> anchor.line().orElse(-1)).containsExactly(-1L, -1L, 2L, -1L);
    terminal.write("␛[H␛[J");
    assertThat(anchors.get(2).line()).isEmpty();
    assertThat(emulator.anchor(99).line()).isEmpty();
  }

  @Test
  void theListenerHearsOfMarksOnTheNormalScreen() {
    List<String> heard = new ArrayList<>();
    var listener =
        new EmulatorListener() {
          @Override
          public void promptMarked(PromptMark mark, long line) {
            heard.add(mark.kind() + " " + line);
          }
        };
    Emulator.builder(9, 2)
        .listener(listener)
        .build()
        .write("\n\n\n\033]133;D;1\007\033[?1049h\033]133;A\007");
    assertThat(heard).containsExactly("COMMAND_END 3");
  }

  @Test
  void onlyTheApplicationsResetIsReported() {
    var terminal = terminal(9, 2).write("␛c");
    terminal.emulator.reset();
    assertThat(terminal.events).containsExactly("reset");
  }

  @Test
  void tabsAreKeptBesideTheBlanksThatShow() {
    var terminal = terminal(40, 2).write("\tat é\tb  c\t\r\n\r\n");
    Line line = terminal.emulator.line(0).orElseThrow();
    assertThat(line.text()).isEqualTo("        at é    b  c");
    assertThat(line.textWithTabs()).isEqualTo("\tat é\tb  c\t");
    assertThat(line.textWithTabs(0, 3) + line.textWithTabs(3, 10)).isEqualTo("\tat");
  }

  @Test
  void aTabSurvivesRewrappingAndNotOverwriting() {
    var terminal = terminal(40, 4).write("ab\tc\r\n").resize(5, 4);
    assertThat(terminal.row(0).textWithTabs(0, 5) + terminal.row(1).textWithTabs())
        .isEqualTo("ab\tc");
    assertThat(terminal.resize(40, 4).row(0).textWithTabs()).isEqualTo("ab\tc");
    assertThat(terminal.write("␛[1;5Hx").row(0).textWithTabs()).isEqualTo("ab  x\tc");
    assertThat(terminal.write("␛[2Habcdefghi\r\t").row(1).textWithTabs()).isEqualTo("abcdefghi");
  }
}
