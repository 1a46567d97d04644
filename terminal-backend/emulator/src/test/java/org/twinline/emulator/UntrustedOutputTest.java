package org.twinline.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.twinline.emulator.TestTerminal.terminal;

import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UntrustedOutputTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "READ_CLIPBOARD ␛]52;c;?␛\\", "WRITE_CLIPBOARD ␛]52;c;aGk=␛\\", "READ_TITLE ␛[21t",
            "READ_TITLE ␛[20t",
        "READ_SCREEN ␛[1;1*y", "READ_SCREEN ␛[#|", "CONTROL_WINDOW ␛[8;5;5t",
            "CONTROL_WINDOW ␛[4;99;99t",
        "CONTROL_WINDOW ␛[30t", "CONTROL_WINDOW ␛[30*|", "CONTROL_WINDOW ␛[132$|",
            "CONTROL_WINDOW ␛[?40;3h",
        "CONTROL_WINDOW ␛[9;1t", "CONTROL_WINDOW ␛[19t", "CONTROL_WINDOW ␛[2t"
      })
  void needsExactlyItsPermission(Permission needed, String output) {
    var screen = new TestTerminal(Emulator.builder(9, 2));
    assertThat(screen.ask(output)).isEmpty();
    screen.emulator.setPermissions(EnumSet.complementOf(EnumSet.of(needed)));
    assertThat(screen.ask(output)).isEmpty();
    assertThat(screen.events).isEmpty();
    assertThat(List.of(screen.emulator.columns(), screen.emulator.rows())).containsExactly(9, 2);

    screen.emulator.setPermissions(Set.of(needed));
    assertThat(screen.ask(output) + String.join("", screen.events)).isNotEmpty();
  }

  /** The tests' heap is 128 MB. */
  @ParameterizedTest
  @ValueSource(strings = {"␛]2;", "␛P$q", "␛_"})
  void anEndlessStringIsDropped(String start) {
    TestTerminal screen = terminal(9, 2).write(start);
    byte[] megabyte = "x".repeat(1 << 20).getBytes(StandardCharsets.US_ASCII);
    for (int i = 0; i < 200; i++) {
      screen.emulator.write(megabyte, 0, megabyte.length);
    }
    assertThat(screen.ask("␛\\ok")).isEmpty();
    assertThat(screen.events).isEmpty();
    screen.shows("ok‸");
  }

  @Test
  void numbersAreCapped() {
    assertThat(terminal(100, 2).write("x␛[2147483647b").text()).hasSize(65_536);
    terminal(9, 2).write("␛[" + "9".repeat(99) + "C").shows("        ‸");
    terminal(9, 2).write("␛[" + "2;".repeat(9999) + "H").shows("/ ‸");
    assertThat(terminal(9, 2).ask("␛[8;65535;9t␛[18t")).isEqualTo("␛[8;1000;9t");
  }

  @Test
  void marksAndTitlesAreCapped() {
    String acute = Character.toString(0x301);
    assertThat(terminal(9, 2).write("e" + acute.repeat(9999)).text())
        .isEqualTo("e" + acute.repeat(8));
    assertThat(terminal(9, 2).write("␛]2;" + "t".repeat(9999) + "\007").emulator.title())
        .hasSize(1024);
  }

  @Test
  void theOldestLinksAreForgottenButNotTheirText() {
    TestTerminal screen = terminal(9, 2);
    for (int i = 0; i < 2000; i++) {
      screen.write("␛]8;;http://example.org/" + i + "x".repeat(4000) + "\007link\r\n");
    }
    assertThat(screen.emulator.line(0).orElseThrow().link(0)).isEmpty();
    assertThat(screen.emulator.line(0).orElseThrow().text()).isEqualTo("link");
    assertThat(screen.row(0).link(0)).isPresent();
    assertThat(screen.write("␛]8;;" + "x".repeat(4097) + "\007a").row(1).link(0)).isEmpty();
  }

  @Test
  void anUnfinishedSequenceEndsWithTheOutput() {
    TestTerminal screen = terminal(9, 2).write("␛]2;never ends");
    screen.emulator.endOfOutput();
    screen.write("ok").shows("ok‸");
  }
}
