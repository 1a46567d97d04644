package org.twinline.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.history.History;
import org.twinline.readline.history.HistoryEntry;
import org.twinline.readline.history.HistoryFormat;

/**
 * Any file loads, in any format. An entry added to it comes back unchanged after those it held, and
 * so do the entries that a removal and a trim leave.
 */
public final class HistoryFuzzer {
  /** How a file begins, and the format to open it in, or null to have that recognised. */
  private record Start(String text, @Nullable HistoryFormat format) {}

  private static final List<Start> STARTS =
      List.of(
          new Start("", null),
          new Start("#1700000000123456789\nls\n", null),
          new Start("#1700000000\n", HistoryFormat.BASH_JOINED),
          new Start("1700000000000:", null),
          new Start("1700000000000:ls\n", HistoryFormat.JLINE),
          new Start("_HiStOrY_V2_\n", null),
          new Start("_HiStOrY_V2_\n", HistoryFormat.LIBEDIT),
          new Start(": 1700000000:0;", null),
          new Start("", HistoryFormat.ZSH),
          new Start("", HistoryFormat.PYTHON));

  private HistoryFuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) throws IOException {
    if (data.length < 2) {
      return;
    }
    Start start = STARTS.get((data[0] & 0xFF) % STARTS.size());
    int split = Math.max(2, data.length - (data[1] & 0xFF));
    Path file = Files.writeString(Scratch.file("history"), start.text());
    Files.write(file, Arrays.copyOfRange(data, 2, split), StandardOpenOption.APPEND);
    String entry = "x" + new String(data, split, data.length - split, UTF_8);
    try (History history = open(file, start.format())) {
      // Python's format has no escapes, and a file may turn out to be in it.
      boolean mayBePython = start.format() == HistoryFormat.PYTHON || hasReturn(data, split);
      history.add(mayBePython ? entry.replaceAll("[\r\0#]", "") : entry);
      check(texts(history), file, start);
      if (start.format() != null || !mayBePython) {
        history.remove(data.length % history.size());
        check(texts(history), file, start);
        history.setLimit(history.size() / 2);
        history.setFileLimit(history.size());
        check(texts(history), file, start);
      }
    }
  }

  private static boolean hasReturn(byte[] data, int length) {
    return new String(data, 0, length, UTF_8).contains("\r");
  }

  private static void check(List<String> expected, Path file, Start start) {
    try (History history = open(file, start.format())) {
      if (!texts(history).equals(expected)) {
        throw new AssertionError("Stored " + expected + " but loaded " + texts(history));
      }
    }
  }

  private static History open(Path file, @Nullable HistoryFormat format) {
    Consumer<IOException> fail =
        failure -> {
          throw new UncheckedIOException(failure);
        };
    return format == null ? History.open(file, fail) : History.open(file, format, fail);
  }

  private static List<String> texts(History history) {
    return history.entries().stream().map(HistoryEntry::text).toList();
  }
}
