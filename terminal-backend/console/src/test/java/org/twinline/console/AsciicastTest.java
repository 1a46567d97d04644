package org.twinline.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.io.StringReader;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinline.readline.terminal.TerminalSize;

class AsciicastTest {
  private static final String V2 = "\"version\": 2, \"width\": 20, \"height\": 3";
  private static final String V3 = "\"version\": 3, \"term\": {\"cols\": 20, \"rows\": 3}";

  private static Asciicast read(String header, String events) throws IOException {
    return Asciicast.read(new StringReader("{" + header + "}\n" + events), "a.cast");
  }

  private static List<Long> millis(Asciicast recording) {
    return recording.events().stream().map(event -> event.nanos() / 1_000_000).toList();
  }

  @Test
  void version3HasIntervalsCommentsAndAnExitStatus() throws IOException {
    Asciicast recording =
        read(
            V3,
            """
            # a comment
            [0.248, "o", "one"]
            [1.001, "i", "x"]
            [0.5, "m", ""]
            [0.001, "r", "30x5"]
            [0.25, "o", "two"]
            [9, "x", "0"]
            """);
    assertThat(recording.size()).isEqualTo(new TerminalSize(20, 3));
    assertThat(recording.events())
        .containsExactly(
            new Asciicast.Event(248_000_000, "one", null),
            new Asciicast.Event(1_750_000_000, "", new TerminalSize(30, 5)),
            new Asciicast.Event(2_000_000_000, "two", null));
    assertThat(recording.duration()).isEqualTo(Duration.ofSeconds(2));
  }

  @Test
  void theIdleLimitShortensEachLongPause() throws IOException {
    String limit = ", \"idle_time_limit\": 1.5";
    String events = "[60, \"o\", \"a\"]\n[%s, \"o\", \"b\"]\n[%s, \"o\", \"c\"]\n";
    assertThat(millis(read(V2 + limit, events.formatted("60.25", "99"))))
        .containsExactly(1500L, 1750L, 3250L);
    assertThat(millis(read(V3 + limit, events.formatted("0.25", "38.75"))))
        .containsExactly(1500L, 1750L, 3250L);
  }

  @ParameterizedTest
  @CsvSource({"null", "0", "1e300"})
  void anAbsentLimitShortensNothing(String limit) throws IOException {
    assertThat(millis(read(V2 + ", \"idle_time_limit\": " + limit, "[60, \"o\", \"a\"]")))
        .containsExactly(60_000L);
  }

  @Test
  void timeNeverRunsBackward() throws IOException {
    String events =
        "[1, \"o\", \"\"]\n[-5, \"o\", \"\"]\n[1e300, \"o\", \"\"]\n[1e300, \"o\", \"\"]";
    assertThat(millis(read(V2, events))).startsWith(1000L, 1000L).isSorted();
    assertThat(millis(read(V3, events))).startsWith(1000L, 1000L).isSorted();
  }

  @Test
  void aByteOrderMarkIsPassedOver() throws IOException {
    Asciicast recording = Asciicast.read(new StringReader("\uFEFF{" + V3 + "}"), "a.cast");
    assertThat(recording.size()).isEqualTo(new TerminalSize(20, 3));
  }

  @Test
  void version3NeedsItsOwnKindOfSize() {
    assertThatIOException()
        .isThrownBy(() -> read(V2.replace("2,", "3,"), ""))
        .withMessage("a.cast:1: the header needs a term with cols and rows");
  }
}
