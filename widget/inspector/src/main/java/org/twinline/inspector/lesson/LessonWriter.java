package org.twinline.inspector.lesson;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.twinline.inspector.files.SafeFile;
import org.twinline.readline.inputrc.InputrcText;

/** Writes a recorded lesson in the format that {@link LessonFile} reads. */
final class LessonWriter {
  private static final String VERSION_1 = "twinline-lessons 1";
  private static final String VERSION_2 = "twinline-lessons 2";

  private LessonWriter() {}

  /**
   * Adds a lesson to a file, or starts the file. Its version rises only if the lesson needs that.
   */
  static void append(Lesson lesson, Path file) throws IOException {
    var content = new InputrcText(VERSION_1 + "\n", UTF_8, false, "\n");
    if (Files.exists(file)) {
      // This refuses any file that is not one of lessons.
      if (LessonFile.read(file).stream().anyMatch(other -> other.id().equals(lesson.id()))) {
        throw new IOException("it has this lesson already");
      }
      content = InputrcText.read(file);
    }
    String text = content.text().stripTrailing() + "\n\n" + format(lesson);
    if (lesson.isMultiLine()) {
      text = text.replaceFirst("twinline-lessons\\s+0*1\\b", VERSION_2);
    }
    LessonFile.parse(text, file.toString());
    try {
      SafeFile.write(file, content.withText(text).encode());
    } catch (CharacterCodingException problem) {
      throw new IOException("its encoding lacks a character of the lesson", problem);
    }
  }

  private static String format(Lesson lesson) {
    var text = new StringBuilder("[" + lesson.title() + "]\n");
    addField(text, "mode", lesson.modeName());
    lesson.history().forEach(entry -> addField(text, "history", entry));
    addField(text, "start", lesson.start());
    addField(text, "cursor", String.valueOf(lesson.start().codePointCount(0, lesson.cursor())));
    addField(text, "goal", lesson.goal());
    addField(text, "hint", lesson.hint());
    addField(
        text,
        "solution",
        lesson.solution().stream()
            .map(key -> key.bytes().toString())
            .collect(Collectors.joining()));
    addField(text, "par", String.valueOf(lesson.par()));
    return text.toString();
  }

  private static void addField(StringBuilder text, String name, String value) {
    for (String row : value.split("\n", -1)) {
      boolean bare = row.equals(row.strip()) && !row.startsWith("\"") && !row.isEmpty();
      text.append(name).append(": ").append(bare ? row : '"' + row + '"').append('\n');
    }
  }
}
