package org.twinline.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Scanner;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.twinline.console.device.ConsoleDevice;
import org.twinline.readline.terminal.TerminalSize;

/**
 * Runs that follow one another while the user types ahead, a thread prints and the size changes.
 */
class RunStressTest extends ConsoleFixture {
  private static final int RUNS = 25;
  private static final int LINES = 4;
  private static final int TICKS = 10;

  private final List<String> read = new CopyOnWriteArrayList<>();

  @ParameterizedTest
  @MethodSource("org.twinline.console.ConsoleStressTest#seeds")
  void eachRunGetsItsOwnLinesAndNoOutputIsLost(long seed) throws Exception {
    var random = new Random(seed);
    List<String> typed = new ArrayList<>();
    for (int number = 0; number < RUNS; number++) {
      Run run = console.run(this::readLines);
      int first = number * TICKS;
      FutureTask<Void> ticker = inBackground(() -> tick(first));
      for (int i = 0; i < LINES; i++) {
        String line = "<" + number + "\t" + "x".repeat(random.nextInt(70)) + i + ">";
        typed.add(line);
        if (random.nextBoolean()) {
          console.paste(line + "\n" + (i == LINES - 1 ? "unread\nhalf" : ""));
        } else {
          console.type(line.substring(1));
          ConsoleDevice.of(console).fit(new TerminalSize(20 + random.nextInt(80), 24));
          console.type("\001<\r");
        }
      }
      assertThat(run.finished().get()).isZero();
      ticker.get();
    }
    assertThat(read).isEqualTo(typed);
    String transcript = String.join("\n", Screens.transcript(console));
    assertThat(
            new Scanner(transcript)
                .findAll("tick (\\d+)")
                .map(tick -> Integer.valueOf(tick.group(1))))
        .containsExactlyElementsOf(IntStream.range(0, RUNS * TICKS).boxed().toList());
    assertThat(new Scanner(transcript).findAll("Line\\?").count()).isEqualTo(RUNS * LINES);
    assertThat(new Scanner(transcript).findAll("<").count()).isEqualTo(RUNS * LINES);
    assertThat(transcript).doesNotContain("half");
  }

  private int readLines(Run run) {
    var scanner = new Scanner(run.in(), UTF_8);
    for (int i = 0; i < LINES; i++) {
      run.out().print("Line? ");
      read.add(scanner.nextLine());
    }
    return 0;
  }

  private Void tick(int first) {
    for (int i = first; i < first + TICKS; i++) {
      streams.out().println("tick " + i);
      Thread.yield();
    }
    return null;
  }
}
