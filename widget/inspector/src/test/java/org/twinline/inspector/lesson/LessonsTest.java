package org.twinline.inspector.lesson;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.twinline.console.Console;
import org.twinline.readline.settings.EditingMode;

class LessonsTest {
  private static final String GOOD =
      "twinline-lessons 1\n[T]\nmode: emacs\nstart: ab\ngoal: b\nhint: h\nsolution: \\C-a\\C-d\npar: 2\n";

  static Stream<Arguments> builtIn() {
    return LessonFile.builtIn().stream()
        .map(lesson -> Arguments.of(lesson.mode() + " " + lesson.title(), lesson));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("builtIn")
  void theSolutionReachesTheGoalWithItsLastKeyAndOnPar(String name, Lesson lesson)
      throws Exception {
    try (var console = new Console()) {
      var prompted = new CompletableFuture<Attempts.Progress>();
      var ended = new CompletableFuture<Attempts.Progress>();
      var line = new AtomicReference<String>();
      new Attempts(console, event -> line.set(event.state().line()), () -> {})
          .start(
              lesson,
              progress ->
                  (progress.solved() || progress.ended() ? ended : prompted).complete(progress),
              prompted::completeExceptionally);
      prompted.get(30, TimeUnit.SECONDS);
      // All at once, so that no pause splits a key.
      console.type(
          lesson.solution().stream().map(key -> key.bytes().toText()).collect(Collectors.joining())
              + "\r");
      assertThat(ended.get(30, TimeUnit.SECONDS))
          .as("%s left %s", name, line)
          .extracting(Attempts.Progress::keys, Attempts.Progress::solved)
          .containsExactly(lesson.solution(), true);
      assertThat(lesson.solution()).hasSize(lesson.par());
    }
  }

  @Test
  void bothModesHaveEnough() {
    assertThat(LessonFile.builtIn())
        .filteredOn(lesson -> lesson.mode() == EditingMode.EMACS)
        .hasSizeGreaterThanOrEqualTo(12);
    assertThat(LessonFile.builtIn())
        .filteredOn(lesson -> lesson.mode() == EditingMode.VI)
        .hasSizeGreaterThanOrEqualTo(8);
  }

  /** Teachers' files look like this one, so it must read the same in every release. */
  @Test
  void versionOneIsReadWhole(@TempDir Path folder) throws IOException {
    String text =
        """
        \uFEFFtwinline-lessons 1
        # A comment
        [Café]
          mode: vi
          history: one
          history: " two "
          start: "😀 a: b "
          cursor: 1
          goal: ""quoted""
          hint: Use # and [brackets].
          solution: "i\\e\\e[D "
          par: 9
        """;
    Lesson lesson =
        LessonFile.read(
                Files.write(folder.resolve("f"), text.replace("\n", "\r\n").getBytes(UTF_16LE)))
            .get(0);
    assertThat(lesson)
        .extracting(
            Lesson::title,
            Lesson::mode,
            Lesson::history,
            Lesson::start,
            Lesson::cursor,
            Lesson::goal,
            Lesson::hint,
            Lesson::par)
        .containsExactly(
            "Café",
            EditingMode.VI,
            List.of("one", " two "),
            "😀 a: b ",
            2,
            "\"quoted\"",
            "Use # and [brackets].",
            9);
    assertThat(lesson.solution()).hasToString("[i, Esc, ←, Space]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          twinline-lessons 1 | lessons | f:1: a lesson file starts with
          lessons 1 | lessons 3 | f:1: this Twinline reads versions 1 to 2 of the format, not 3
          hint: h | keys: desktop | f:6: "keys" needs the first line "twinline-lessons 2"
          [T] | # T | f:3: a [Title] line must come before "mode"
          [T] | [T | f:2: expected [Title] or name: value
          emacs | nano | f:3: the mode is emacs or vi
          goal: b | goal: ab | f:5: the goal is the same
          goal: b | gaol: b | f:5: unknown field "gaol"
          goal: b | start: b | f:5: this lesson already has a "start"
          hint: h | # h | f:2: the lesson "T" has no "hint"
          \\C-a\\C-d | "" | f:7: the solution has no keys
          par: 2 | par: 1 | f:8: par is 1, but the solution takes 2 keystrokes
          par: 2 | par: 99999999999 | f:8: par is a whole number
          hint: h | cursor: 3 | f:6: the cursor is beyond
          """)
  void aMistakeNamesItsLine(String good, String bad, String message) {
    assertThatThrownBy(() -> LessonFile.parse(GOOD.replace(good, bad), "f"))
        .isInstanceOf(IOException.class)
        .hasMessageStartingWith(message);
  }
}
