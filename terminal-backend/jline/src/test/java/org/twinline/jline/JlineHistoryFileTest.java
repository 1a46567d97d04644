package org.twinline.jline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jline.reader.LineReader;
import org.jline.reader.impl.LineReaderImpl;
import org.jline.reader.impl.history.DefaultHistory;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.DumbTerminal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.twinline.readline.history.History;
import org.twinline.readline.history.HistoryEntry;

/** JLine writes a history file, we add to it and trim it, and JLine reads it again. */
class JlineHistoryFileTest {
  private static final Instant THEN = Instant.ofEpochSecond(1_700_000_000);
  private static final List<String> ENTRIES =
      List.of("select 1;", "a\n\tb\\n\rc", "grüße 日本語 😀", "back\\", "#1700000000");

  @Test
  void jlineReadsAFileThatWeAddedToAndTrimmed(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("history");
    try (Terminal terminal =
        new DumbTerminal(
            "test",
            "dumb",
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            UTF_8)) {
      var reader = new LineReaderImpl(terminal);
      reader.setVariable(LineReader.HISTORY_FILE, file);
      var jline = new DefaultHistory(reader);
      ENTRIES.forEach(entry -> jline.add(THEN, entry));
      jline.save();

      try (History history = History.open(file, JlineHistoryFileTest::fail)) {
        assertThat(history.entries()).map(HistoryEntry::text).isEqualTo(ENTRIES);
        assertThat(history.entry(0).time()).contains(THEN);
        ENTRIES.forEach(entry -> history.add(entry, THEN));
        history.setFileLimit(2 * ENTRIES.size() - 1);
      }

      jline.load();
      List<String> expected = new ArrayList<>(ENTRIES.subList(1, ENTRIES.size()));
      expected.addAll(ENTRIES);
      assertThat(jline).map(entry -> entry.line()).containsExactlyElementsOf(expected);
      assertThat(jline).map(entry -> entry.time()).containsOnly(THEN);
    }
  }

  private static void fail(IOException failure) {
    throw new UncheckedIOException(failure);
  }
}
