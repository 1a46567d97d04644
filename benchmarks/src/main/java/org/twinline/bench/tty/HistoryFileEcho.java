package org.twinline.bench.tty;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.jline.reader.LineReader;
import org.twinline.bench.Heap;
import org.twinline.readline.Readline;
import org.twinline.readline.history.History;
import org.twinline.tty.Tty;

/** Echoes a line with a history file loaded, and then shows the megabytes of heap in use. */
public final class HistoryFileEcho {
  /** What stands before the figure. */
  static final String HEAP = "heap: ";

  private HistoryFileEcho() {}

  /** Takes the file. */
  public static void main(String[] arguments) {
    History history =
        History.open(
            Path.of(arguments[0]),
            failure -> {
              throw new UncheckedIOException(failure);
            });
    try (var readline = Readline.builder(Tty.system()).history(history).open()) {
      readline.println("read: " + readline.readLine("> "));
      readline.readLine(HEAP + Heap.retained() + " MB ");
    }
  }

  /** The same program on JLine. */
  public static final class OnJline {
    private OnJline() {}

    public static void main(String[] arguments) throws IOException {
      LineReader reader =
          JLineEcho.builder()
              .variable(LineReader.HISTORY_FILE, Path.of(arguments[0]))
              .variable(LineReader.HISTORY_SIZE, Integer.MAX_VALUE)
              .variable(LineReader.HISTORY_FILE_SIZE, Integer.MAX_VALUE / 2)
              .build();
      reader.getTerminal().writer().println("read: " + reader.readLine("> "));
      reader.readLine(HEAP + Heap.retained() + " MB ");
    }
  }
}
