package org.twinline.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.twinline.readline.history.History;
import org.twinline.readline.history.HistoryEntry;

/** Any file loads, and any entry added to it comes back unchanged after those it held. */
public final class HistoryFuzzer {
  private HistoryFuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) throws IOException {
    Path file = Files.write(Scratch.file("history"), data);
    open(file).close();
    Files.write(file, Arrays.copyOf(data, data.length / 2));
    String entry = "x" + new String(data, data.length / 2, data.length - data.length / 2, UTF_8);
    List<String> expected;
    try (History history = open(file)) {
      history.add(entry);
      expected = texts(history);
    }
    try (History history = open(file)) {
      if (!texts(history).equals(expected)) {
        throw new AssertionError("Stored " + expected + " but loaded " + texts(history));
      }
    }
  }

  private static History open(Path file) {
    return History.open(
        file,
        failure -> {
          throw new UncheckedIOException(failure);
        });
  }

  private static List<String> texts(History history) {
    return history.entries().stream().map(HistoryEntry::text).toList();
  }
}
