package org.twinline.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.twinline.console.Asciicast;
import org.twinline.console.Console;
import org.twinline.inspector.lesson.Lesson;
import org.twinline.inspector.lesson.LessonFile;
import org.twinline.readline.history.History;
import org.twinline.readline.settings.EditingMode;

/** What each release stored opens as the {@code contents.txt} beside it says. */
class ReleasedFilesTest {
  private static final Path RELEASES =
      Path.of(System.getProperty("twinline.root"), "compatibility/releases");

  @TempDir Path folder;

  static List<Path> releases() throws IOException {
    try (Stream<Path> entries = Files.list(RELEASES)) {
      return entries.filter(Files::isDirectory).toList();
    }
  }

  private static List<String> expected(Path release, String kind) throws IOException {
    return Files.readAllLines(release.resolve("contents.txt")).stream()
        .filter(line -> line.startsWith(kind + " "))
        .map(line -> line.substring(kind.length() + 1).replace("<LF>", "\n").replace("<CR>", "\r"))
        .toList();
  }

  private static List<String> entries(Path file) {
    try (History history = History.open(file, Assertions::fail)) {
      return IntStream.range(0, history.size()).mapToObj(history::get).toList();
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void aHistoryOpensWholeAndStaysSoWhenItGrows(Path release) throws IOException {
    Path file = Files.copy(release.resolve("history"), folder.resolve("history"));
    List<String> expected = new ArrayList<>(expected(release, "entry"));
    assertThat(entries(file)).isNotEmpty().isEqualTo(expected);
    assertThat(file).hasSameBinaryContentAs(release.resolve("history"));
    try (History history = History.open(file, Assertions::fail)) {
      history.add("one\nmore");
    }
    expected.add("one\nmore");
    assertThat(entries(file)).isEqualTo(expected);
  }

  @ParameterizedTest
  @MethodSource("releases")
  void aRecordingPlaysToItsLastScreen(Path release) throws IOException {
    try (var console = new Console()) {
      assertThat(console.play(Asciicast.read(release.resolve("recording.cast")), 100).finished())
          .succeedsWithin(Duration.ofMinutes(1));
      String screen =
          String.join(
              "\n",
              IntStream.range(0, console.size().rows())
                  .mapToObj(console.emulator()::rowText)
                  .toList());
      assertThat(screen.stripTrailing().lines()).isEqualTo(expected(release, "row"));
    }
  }

  @Test
  void theFirstReleasesHistoryKeepsItsTimes() throws IOException {
    Path file = Files.copy(RELEASES.resolve("18990d6/history"), folder.resolve("history"));
    try (History history = History.open(file, Assertions::fail)) {
      for (int index = 1; index < history.size(); index++) {
        assertThat(history.entry(index).time())
            .contains(Instant.ofEpochSecond(1_700_000_000 + index));
      }
      assertThat(history.entry(0).time()).isEmpty();
    }
  }

  @Test
  void theFirstReleasesLessonsKeepEveryField() throws IOException {
    List<Lesson> lessons = LessonFile.read(RELEASES.resolve("18990d6/sample.lessons"));
    assertThat(lessons)
        .extracting(Lesson::title, Lesson::mode, Lesson::start, Lesson::cursor, Lesson::goal)
        .containsExactly(
            tuple("Mend the folder", EditingMode.EMACS, "cd /srv/wwx", 11, "cd /srv/www"),
            tuple("Drop the café", EditingMode.VI, "café noir", 0, "noir"));
    assertThat(lessons)
        .extracting(Lesson::history, Lesson::hint, lesson -> lesson.solution().size(), Lesson::par)
        .containsExactly(
            tuple(
                List.of("ls /srv/www", "  padded  "),
                "Backspace deletes the character before the cursor.",
                2,
                2),
            tuple(List.of(), "d takes a motion.", 2, 2));
  }
}
