package org.twinline.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.Closeable;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinline.readline.ReadRequest;
import org.twinline.readline.Readline;
import org.twinline.readline.terminal.TerminalInput;
import org.twinline.readline.terminal.TerminalSize;

@Timeout(60)
class RecordingTest {
  private static final String HEADER = "{\"version\": 2, \"width\": 20, \"height\": 3}\n";

  private final Console console = new Console();
  private final Console player = new Console();

  @AfterEach
  void closingLeavesNoThread() {
    console.close();
    player.close();
    Screens.awaitNoThreads();
  }

  private static Asciicast read(String text) throws IOException {
    return Asciicast.read(new StringReader(text), "a.cast");
  }

  private void play(Asciicast recording) throws Exception {
    player.play(recording, Double.POSITIVE_INFINITY).finished().get();
  }

  @Test
  void aRecordingPlaysBackToTheSameScreen(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("session.cast");
    console.feed("\033[1;4:3;38;2;1;2;3;44mbefore\033[m 中\r\n> ");
    try (Closeable recording = console.record(file)) {
      for (byte b : "\"é\\😀\"\t\177".getBytes(UTF_8)) {
        console.feed(new byte[] {b}, 0, 1);
      }
      console.resize(new TerminalSize(30, 5));
      console.feed("\033[6nend");
    }
    player.feed("old text");
    play(Asciicast.read(file));
    assertThat(Screens.text(player)).isEqualTo(Screens.text(console)).contains("> \"é\\😀\"");
    assertThat(player.size()).isEqualTo(new TerminalSize(30, 5));
    assertThat(player.emulator().line(player.emulator().screenLine()).get().style(0))
        .isEqualTo(console.emulator().line(0).get().style(0));
    assertThat(player.terminal().read(1, 0)).isEqualTo(TerminalInput.Signal.NOTHING);
  }

  @Test
  void theFormatIsAsciicastV2() throws Exception {
    var text = new StringWriter();
    try (Closeable recording = console.record(text)) {
      console.feed("\033[m\r\n");
      console.resize(new TerminalSize(30, 5));
    }
    assertThat(text.toString().replaceAll("\\d+\\.\\d{6}|\\d{10}", "T"))
        .isEqualTo(
            """
            {"version": 2, "width": 80, "height": 24, "timestamp": T, "env": {"TERM": "xterm-256color"}}
            [T, "o", "\\u001b[m\\r\\n"]
            [T, "r", "30x5"]
            """);
  }

  @Test
  void maskedInputIsNeverRecorded() throws Exception {
    var text = new StringWriter();
    Readline readline = Readline.builder(console.terminal()).withoutInputrc().open();
    try (Closeable recording = console.record(text)) {
      console.type("ЖЩ\r");
      assertThat(readline.readLine(ReadRequest.prompt("Password: ").masked('*'))).isEqualTo("ЖЩ");
    }
    assertThat(text.toString()).contains("Password: ").doesNotContain("Ж").doesNotContain("Щ");
  }

  @Test
  void anotherProgramsRecordingOpensEvenIfItsEndIsCutOff() throws Exception {
    Asciicast recording =
        read(
            """
            {"version":2,"height":3,"width":20,"theme":{"fg":"#fff"},"x":[null,true,false,-1e3]}
            [0.5,"o","\\ud83d\\ude00\\/"]

            [1,"i","secret"]
            [1,"m",""]
            [1.25e0, "o", "!"]
            [2, "o", "cut o\
            """);
    assertThat(recording.duration()).isEqualTo(Duration.ofMillis(1250));
    play(recording);
    assertThat(Screens.text(player)).isEqualTo("😀/!");
  }

  @Test
  void aPlaybackWaitsForEachEventAndCanBeStopped() throws Exception {
    Attachment playback =
        player.play(read(HEADER + "[0,\"o\",\"now\"]\n[9000,\"o\",\"later\"]"), 2);
    Screens.await(player, "now");
    assertThat(playback.finished()).isNotDone();
    playback.close();
    Screens.awaitNoThreads();
    assertThat(Screens.text(player)).isEqualTo("now");
    assertThatIllegalArgumentException().isThrownBy(() -> player.play(read(HEADER), 0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "hello|a.cast:1: expected an asciicast header",
        "{\"version\": 1}|a.cast:1: asciicast version 1 is not 2",
        "{\"version\": 2}|a.cast:1: the header needs a width and a height",
        "{\"version\":2,\"width\":99999,\"height\":1}|a.cast:1: 99999x1 is beyond the limit",
        "~[1, \"o\"]|a.cast:2: expected [seconds",
        "~[1, \"r\", \"wide\"]|a.cast:2: expected a size",
        "~[1, \"o\", \"\\q\"]|a.cast:2: expected an escape",
        "~[1 \"o\", \"\"]|a.cast:2: expected ] at column 4"
      })
  void aMistakeIsReportedWithItsLine(String text, String message) {
    assertThatIOException()
        .isThrownBy(() -> read(text.replace("~", HEADER)))
        .withMessageStartingWith(message);
  }

  @Test
  void aFailureToWriteIsReportedAndTheConsoleGoesOn() throws Exception {
    Writer full = Writer.nullWriter();
    full.close();
    Closeable recording = console.record(full);
    console.feed("x".repeat(3 << 20) + "\033[2J\033[Hfine");
    assertThatIOException().isThrownBy(recording::close).withMessageContaining("incomplete");
    assertThat(Screens.text(console)).isEqualTo("fine");
  }
}
