package org.twinline.readline.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.twinline.readline.history.HistoryTest.texts;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(300)
class LargeHistoryTest extends HistoryFixture {
  /** Prints how many entries were loaded and the newest, then adds one and trims as told. */
  static final class Program {
    public static void main(String[] arguments) {
      try (History history = History.open(Path.of(arguments[0]), System.out::println)) {
        System.out.println(history.size());
        System.out.println(history.get(history.size() - 1));
        history.add("added");
        history.setFileLimit(Integer.parseInt(arguments[1]));
      }
    }
  }

  private void storeNumberedLines(int count, String padding) throws IOException {
    try (var out = Files.newBufferedWriter(file)) {
      for (int i = 0; i < count; i++) {
        out.write(padding + i + "\n");
      }
    }
  }

  @Test
  void loadsAMillionEntries() throws IOException {
    storeNumberedLines(1_000_000, "echo ");
    History history = open();
    assertThat(history.size()).isEqualTo(1_000_000);
    assertThat(history.get(999_999)).isEqualTo("echo 999999");
    assertThat(history.search("O 123456", 999_999, -1)).isEqualTo(123_456);
  }

  @Test
  void aFileLargerThanTheHeapLoadsItsNewestEntriesAndStaysWhole() throws Exception {
    String padding = "x".repeat(200);
    storeNumberedLines(100_000, padding);
    long size = Files.size(file);

    List<String> output = outputOf(java("16m", Program.class, file, -1)).lines().toList();

    assertThat(output).hasSize(3);
    assertThat(Integer.parseInt(output.get(0))).isBetween(15_000, 25_000);
    assertThat(output.get(1)).isEqualTo(padding + 99_999);
    assertThat(output.get(2)).contains("only " + output.get(0) + " of its 100000 entries");
    assertThat(file).hasSize(size + "added\n".length());

    outputOf(java("16m", Program.class, file, 100_000));
    assertThat(file).hasSize(size + 2 * "added\n".length() - 2 * (padding + "0\n").length());
  }

  @Test
  void anEntryTooLongToHoldIsLeftOutAndStaysInTheFile() throws Exception {
    String huge = "x".repeat(20_000_000) + "\n";
    store("a\n" + huge + "b\n");
    assertThat(outputOf(java("16m", Program.class, file, 3))).contains("only 1 of its 3 entries");
    assertThat(file).hasSize(huge.length() + "b\nadded\n".length());
  }

  @Test
  void whatHappensDuringALoadComesAfterIt() throws IOException {
    storeNumberedLines(100_000, "");
    History history = open();
    history.setLimit(2);
    history.setLimit(-1);
    open().add("another's");
    history.add("ours");
    assertThat(texts(history)).containsExactly("99998", "99999", "ours");
    assertThat(history.firstNumber()).isEqualTo(99_999);
    assertThat(stored()).endsWith("99999\nanother's\nours\n");
  }
}
