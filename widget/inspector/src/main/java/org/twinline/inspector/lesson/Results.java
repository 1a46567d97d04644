package org.twinline.inspector.lesson;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.twinline.inspector.files.SafeFile;

/** A student's scores as CSV, for a teacher's spreadsheet. */
final class Results {
  private Results() {}

  static void write(List<Lesson> lessons, Map<String, Integer> best, Path file) throws IOException {
    // Without the byte-order mark, Excel does not take the file for UTF-8.
    var text = new StringBuilder("\uFEFFmode,lesson,par,best\r\n");
    for (Lesson lesson : lessons) {
      String score = Objects.toString(best.get(lesson.id()), "");
      text.append(
              String.join(",", lesson.modeName(), quoted(lesson.title()), "" + lesson.par(), score))
          .append("\r\n");
    }
    SafeFile.write(file, text.toString().getBytes(UTF_8));
  }

  /** An apostrophe keeps a spreadsheet from taking a title for a formula. */
  private static String quoted(String title) {
    return '"' + title.replace("\"", "\"\"").replaceFirst("^[=+@-]", "'$0") + '"';
  }
}
