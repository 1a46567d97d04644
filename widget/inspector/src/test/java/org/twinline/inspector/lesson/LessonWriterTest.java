package org.twinline.inspector.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.twinline.inspector.keys.Keystroke;
import org.twinline.inspector.keys.Keystrokes;
import org.twinline.readline.keymap.KeySequence;
import org.twinline.readline.settings.EditingMode;

class LessonWriterTest {
  @TempDir Path folder;

  private Lesson lesson(String start, String goal, String keys) {
    List<Keystroke> solution = Keystrokes.of(KeySequence.ofText(keys), false);
    return new Lesson(
        folder.resolve("f").toString(),
        "=T",
        EditingMode.EMACS,
        start,
        start.length(),
        goal,
        List.of(" h "),
        "",
        solution,
        solution.size(),
        Lesson.Extras.NONE);
  }

  @Test
  void whatIsWrittenReadsTheSameAndOnlyRowsRaiseTheVersion() throws IOException {
    Path file = folder.resolve("f");
    Lesson quoted = lesson("\"😀\"", "", "\\C-é\"\033b\001 ");
    Lesson rows = lesson("a\n\n b", "# [c]\n", "\033\r");
    LessonWriter.append(quoted, file);
    assertThat(Files.readAllLines(file)).startsWith("twinline-lessons 1");
    LessonWriter.append(rows, file);
    assertThat(Files.readAllLines(file)).startsWith("twinline-lessons 2");
    assertThatThrownBy(() -> LessonWriter.append(rows, file)).hasMessageContaining("already");
    assertThat(LessonFile.read(file)).containsExactly(quoted, rows);
  }

  @Test
  void aTitleInTheResultsIsNoFormula() throws IOException {
    Lesson lesson = lesson("a", "b", "x");
    Results.write(List.of(lesson), Map.of(lesson.id(), 4), folder.resolve("r"));
    assertThat(Files.readAllLines(folder.resolve("r"))).endsWith("emacs,\"'=T\",1,4");
  }
}
