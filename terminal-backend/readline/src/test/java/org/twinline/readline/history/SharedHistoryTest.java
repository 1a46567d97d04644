package org.twinline.readline.history;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(120)
class SharedHistoryTest {
  private static final int ENTRIES = 75;

  @TempDir Path folder;
  private final List<Process> children = new ArrayList<>();

  /**
   * Adds entries on a signal. After every third it adds and removes one more, to force rewrites.
   */
  static final class Writer {
    public static void main(String[] arguments) throws IOException {
      History history =
          History.open(Path.of(arguments[0]), e -> System.out.println(e.getMessage()));
      System.out.println("ready");
      System.in.read();
      write(history, arguments[1], Boolean.parseBoolean(arguments[2]));
      System.out.println("done");
      System.in.read();
    }

    static void write(History history, String name, boolean rewrites) {
      for (int i = 0; i < ENTRIES; i++) {
        history.add(entry(name, i));
        if (rewrites && i % 3 == 0) {
          history.add("scrap " + name);
          history.remove(history.size() - 1);
        }
      }
    }

    static String entry(String name, int number) {
      return name + number + "\n" + name.repeat(number * 40);
    }
  }

  /** Holds the lock of the first release, as a process that was suspended with it would. */
  static final class Holder {
    public static void main(String[] arguments) throws IOException {
      try (var file = FileChannel.open(Path.of(arguments[0]), StandardOpenOption.APPEND)) {
        file.lock(Long.MAX_VALUE - 1, 1, false);
        System.out.println("ready");
        System.in.read();
      }
    }
  }

  @AfterEach
  void endChildren() throws InterruptedException {
    for (Process child : children) {
      child.destroyForcibly().waitFor();
    }
  }

  /** A file with a hard link is rewritten in place, and any other by renaming. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void processesAndThreadsShareAFileAndKillingThemLosesNothing(boolean linked) throws Exception {
    if (linked) {
      Files.createLink(folder.resolve("link"), Files.createFile(folder.resolve("history")));
    }
    start(List.of(), "a", true);
    start(List.of(), "b", true);
    for (Process child : children) {
      signal(child);
    }
    var thread = CompletableFuture.runAsync(() -> Writer.write(open(), "c", false));
    Writer.write(open(), "d", true);
    thread.join();
    for (Process child : children) {
      assertThat(child.inputReader(UTF_8).readLine()).isEqualTo("done");
    }
    endChildren();

    List<String> saved = HistoryTest.texts(open());
    assertThat(saved.size()).isEqualTo(4 * ENTRIES);
    for (String name : List.of("a", "b", "c", "d")) {
      assertThat(saved.stream().filter(text -> text.startsWith(name))).isEqualTo(entries(name));
    }
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Windows has no ulimit")
  void aWriteThatRunsOutOfRoomLeavesNoPartOfItsEntry() throws Exception {
    Process child = start(List.of("/bin/sh", "-c", "ulimit -f 50; exec \"$@\"", "sh"), "a", false);
    signal(child);
    assertThat(child.inputReader(UTF_8).readLine()).endsWith("File too large");
    assertThat(child.inputReader(UTF_8).readLine()).isEqualTo("done");

    List<String> saved = HistoryTest.texts(open());
    assertThat(saved).isNotEmpty().isEqualTo(entries("a").subList(0, saved.size()));
  }

  @Test
  void whileAnotherProcessKeepsTheLockAnAppendGoesAheadAndARewriteDoesNot() throws Exception {
    Path file = Files.writeString(folder.resolve("history"), "one\n");
    List<IOException> failures = new ArrayList<>();
    History history = History.open(file, failures::add);
    start(HistoryFixture.java("64m", Holder.class, file));

    history.add("two");
    assertThat(failures).isEmpty();
    history.clear();

    assertThat(failures).singleElement().asString().endsWith("another process keeps it locked");
    assertThat(file).hasContent("one\ntwo\n");
  }

  private Process start(List<String> wrapper, String name, boolean rewrites) throws IOException {
    List<String> command = new ArrayList<>(wrapper);
    command.addAll(
        HistoryFixture.java("128m", Writer.class, folder.resolve("history"), name, rewrites));
    return start(command);
  }

  private Process start(List<String> command) throws IOException {
    Process child = new ProcessBuilder(command).start();
    children.add(child);
    assertThat(child.inputReader(UTF_8).readLine()).isEqualTo("ready");
    return child;
  }

  private static void signal(Process child) throws IOException {
    child.getOutputStream().write('\n');
    child.getOutputStream().flush();
  }

  private static List<String> entries(String name) {
    return IntStream.range(0, ENTRIES).mapToObj(i -> Writer.entry(name, i)).toList();
  }

  private History open() {
    return History.open(
        folder.resolve("history"),
        failure -> {
          throw new UncheckedIOException(failure);
        });
  }
}
