package org.twinline.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.twinline.console.contract.Await.eventually;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.twinline.console.device.ConsoleDevice;
import org.twinline.readline.terminal.TerminalSize;

/**
 * Prints, types, resizes, nests reads and closes, all at once, and then accounts for every line of
 * the transcript. {@code -Dtwinline.stress.seeds=N} tries more seeds.
 */
class ConsoleStressTest extends ConsoleFixture {
  private static final int PRINTERS = 4;
  private static final int STEPS = 400;
  private static final int LINES_PER_STEP = 2;

  private final AtomicInteger step = new AtomicInteger();
  private final AtomicIntegerArray printed = new AtomicIntegerArray(PRINTERS);
  private final List<String> typed = new ArrayList<>();
  private final List<String> accepted = new CopyOnWriteArrayList<>();
  private final StringBuilder line = new StringBuilder();

  static LongStream seeds() {
    return LongStream.rangeClosed(1, Long.getLong("twinline.stress.seeds", 8));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyLineAndPromptIsThereOnce(long seed) throws Exception {
    console.emulator().setScrollback(100_000);
    readline
        .editor()
        .define(
            "ask", "Inserts a line.", (editor, count) -> editor.insert(readline.readLine("? ")));
    readline.editor().keymap().bind("\\C-o", "ask");
    CompletableFuture<Void> reading = readline.onLine("> ", accepted::add);
    List<FutureTask<Void>> printers =
        IntStream.range(0, PRINTERS).mapToObj(id -> inBackground(() -> print(id))).toList();

    var random = new Random(seed);
    while (step.incrementAndGet() < STEPS) {
      act(random);
      awaitPrinters(step.get() - 20);
    }
    enter();
    eventually(() -> assertThat(accepted).isEqualTo(typed));
    console.type("end");
    eventually(() -> assertThat(Screens.transcript(console)).last().isEqualTo("> end"));
    step.addAndGet(STEPS); // The printers are let loose, so that closing meets their output.
    readline.close();
    reading.get();
    for (FutureTask<Void> printer : printers) {
      printer.get();
    }
    account();
  }

  private Void print(int id) {
    for (int i = 0; i < (STEPS + 50) * LINES_PER_STEP; i++) {
      while (i > step.get() * LINES_PER_STEP) {
        Thread.yield();
      }
      if (id % 2 == 0) {
        readline.println(text(id, i));
      } else {
        (id == 1 ? streams.out() : streams.err()).println(text(id, i));
      }
      printed.set(id, i);
    }
    return null;
  }

  private static String text(int id, int number) {
    return id + ":" + number + "-".repeat(number * 7 % 50);
  }

  private void awaitPrinters(int oldStep) {
    for (int id = 0; id < PRINTERS; id++) {
      while (printed.get(id) < oldStep * LINES_PER_STEP) {
        Thread.yield();
      }
    }
  }

  private void act(Random random) {
    var size = new TerminalSize(20 + random.nextInt(100), 12 + random.nextInt(20));
    String word = "abcdefghijklmnopqrstuvwxyz".substring(random.nextInt(26));
    switch (line.length() > 120 ? 0 : random.nextInt(10)) {
      case 0 -> enter();
      case 1, 2 -> console.resize(size);
      case 3, 4 -> ConsoleDevice.of(console).fit(size);
      case 5 -> {
        console.type("\017" + word);
        console.resize(size);
        console.type("\r");
        line.append(word);
      }
      case 6 -> {
        console.type("\001" + word + "\005");
        line.insert(0, word);
      }
      default -> {
        console.type(word);
        line.append(word);
      }
    }
  }

  private void enter() {
    console.type(".\r");
    typed.add(line.append('.').toString());
    line.setLength(0);
  }

  private void account() {
    List<String> expectedPrompts =
        new ArrayList<>(typed.stream().map(text -> "> " + text).toList());
    expectedPrompts.add("> end");
    List<String> transcript = Screens.transcript(console);
    int lines = (STEPS + 50) * LINES_PER_STEP;
    for (int id = 0; id < PRINTERS; id++) {
      int printer = id;
      assertThat(transcript.stream().filter(text -> text.startsWith(printer + ":")).toList())
          .isEqualTo(IntStream.range(0, lines).mapToObj(i -> text(printer, i)).toList());
    }
    assertThat(transcript.stream().filter(text -> !text.matches("\\d:.*")).toList())
        .containsExactlyElementsOf(expectedPrompts);
  }
}
