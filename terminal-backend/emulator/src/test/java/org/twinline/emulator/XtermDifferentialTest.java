package org.twinline.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.twinline.emulator.TestTerminal.terminal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Feeds seeded random controls to xterm and to the emulator, and reads the cursor and every cell
 * back from both. The properties {@code xterm.seed} and {@code xterm.rounds} give other runs.
 */
class XtermDifferentialTest {
  private static final int COLUMNS = RandomControls.COLUMNS;
  private static final int ROWS = RandomControls.ROWS;
  private static final int MOST_REPORTED = 12;

  /** RIS alone leaves some of xterm's state, such as the alternate screen, as it was. */
  private static final String RESET =
      "␛c␛[?41l␛[*x" + "␛[#}".repeat(10) + "␛[m␛[?47h␛7␛[2J␛[?47l␛7␛[2J";

  private static final Pattern CELL = Pattern.compile("␛P0!~(....)␛\\\\␛\\[0(.*?)m");

  @Test
  @Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void screensAndCursorsAgree(@TempDir Path folder) throws Exception {
    assumeTrue(Xterm.isAvailable(), "needs xterm and a display");
    var controls = new RandomControls(Long.getLong("xterm.seed", 1));
    int rounds = Integer.getInteger("xterm.rounds", 300);
    List<String> differences = new ArrayList<>();
    try (var xterm = new Xterm(COLUMNS, ROWS, folder)) {
      for (int round = 0; round < rounds && differences.size() < MOST_REPORTED; round++) {
        List<String> pieces = controls.next(30);
        if (difference(xterm, pieces).isPresent()) {
          difference(xterm, shrink(xterm, pieces)).ifPresent(differences::add);
        }
      }
    }
    assertThat(differences).isEmpty();
  }

  private static List<String> shrink(Xterm xterm, List<String> pieces) throws IOException {
    List<String> smallest = pieces;
    for (int i = smallest.size() - 1; i >= 0; i--) {
      List<String> fewer = new ArrayList<>(smallest);
      fewer.remove(i);
      if (difference(xterm, fewer).isPresent()) {
        smallest = fewer;
      }
    }
    return smallest.size() < pieces.size() ? shrink(xterm, smallest) : smallest;
  }

  private static Optional<String> difference(Xterm xterm, List<String> pieces) throws IOException {
    String output = String.join("", pieces);
    String expected = picture(xterm.ask(RESET + output + probe()));
    String actual = picture(terminal(COLUMNS, ROWS).ask(output + probe()));
    return expected.equals(actual)
        ? Optional.empty()
        : Optional.of("\n" + escaped(output) + "\n  xterm " + expected + "\n  ours  " + actual);
  }

  /** Asks for the cursor, prints to reveal a pending wrap, and then asks for each cell. */
  private static String probe() {
    var probe = new StringBuilder("␛[6n@␛[6n␛[?6l");
    for (int row = 1; row <= ROWS; row++) {
      for (int column = 1; column <= COLUMNS; column++) {
        String cell = row + ";" + column + ";" + row + ";" + column;
        probe.append("␛[0;1;").append(cell).append("*y␛[").append(cell).append("#|");
      }
    }
    return probe.toString();
  }

  private static String picture(String replies) {
    var picture = new StringBuilder(CELL.matcher(replies).replaceAll(""));
    Matcher cell = CELL.matcher(replies);
    String style = "";
    for (int i = 0; cell.find(); i++) {
      picture.append(i % COLUMNS == 0 ? "|" : "");
      picture.append(style.equals(cell.group(2)) ? "" : "{" + cell.group(2) + "}");
      style = cell.group(2);
      picture.append((char) Math.max(' ', Integer.parseInt(cell.group(1), 16)));
    }
    return escaped(picture.toString());
  }

  private static String escaped(String text) {
    return Pattern.compile("\\p{Cc}")
        .matcher(text)
        .replaceAll(found -> "\\\\" + Integer.toOctalString(found.group().charAt(0)));
  }
}
