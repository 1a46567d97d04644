package org.twinline.inspector.lesson;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.twinline.inspector.keys.Keystroke;
import org.twinline.inspector.keys.Keystrokes;
import org.twinline.inspector.look.LabelText;
import org.twinline.readline.inputrc.InputrcText;
import org.twinline.readline.keymap.KeySequence;
import org.twinline.readline.settings.EditingMode;
import org.twinline.text.Graphemes;

/** Reads lesson files, whose format {@code docs/studio.md} describes. */
public final class LessonFile {
  private static final int NEWEST_VERSION = 2;
  private static final Pattern HEADER = Pattern.compile("twinline-lessons\\s+(\\d{1,9})");
  private static final Pattern FIELD = Pattern.compile("([\\w-]+)\\s*:\\s*(.*)", Pattern.DOTALL);
  private static final List<String> FIELDS =
      List.of("mode", "start", "cursor", "goal", "history", "hint", "solution", "par");

  private static final List<String> FIELDS_SINCE_2 = List.of("keys", "words", "undo");

  private record Field(String value, int line) {}

  private final String name;
  private final List<Lesson> lessons = new ArrayList<>();
  private final Map<String, Field> fields = new HashMap<>();
  private final List<String> history = new ArrayList<>();
  private @Nullable Field title;
  private int version;

  private LessonFile(String name) {
    this.name = name;
  }

  /** Returns the lessons that come with Twinline. */
  public static List<Lesson> builtIn() {
    List<Lesson> lessons = new ArrayList<>();
    for (String name : List.of("emacs.lessons", "vi.lessons")) {
      try (InputStream in =
          Objects.requireNonNull(LessonFile.class.getResourceAsStream(name), name)) {
        lessons.addAll(parse(InputrcText.decode(in.readAllBytes()).text(), name));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return lessons;
  }

  /** Reads a file in any encoding that an inputrc may have. A failure names the file and line. */
  public static List<Lesson> read(Path file) throws IOException {
    String text;
    try {
      text = InputrcText.read(file).text();
    } catch (IOException e) {
      throw new IOException(file + ": " + LabelText.reason(e), e);
    }
    return parse(text, file.toAbsolutePath().normalize().toString());
  }

  static List<Lesson> parse(String text, String name) throws IOException {
    var file = new LessonFile(name);
    String[] lines = text.split("\n", -1);
    file.header(lines[0].strip());
    for (int i = 1; i < lines.length; i++) {
      file.line(lines[i].strip(), i + 1);
    }
    file.finishLesson();
    if (file.lessons.isEmpty()) {
      throw file.mistake(1, "the file has no lessons; each starts with a [Title] line");
    }
    return List.copyOf(file.lessons);
  }

  private void header(String line) throws IOException {
    Matcher header = HEADER.matcher(line);
    if (!header.matches()) {
      throw mistake(1, "a lesson file starts with the line \"twinline-lessons 1\"");
    }
    version = Integer.parseInt(header.group(1));
    if (version < 1 || version > NEWEST_VERSION) {
      throw mistake(
          1,
          "this Twinline reads versions 1 to " + NEWEST_VERSION + " of the format, not " + version);
    }
  }

  private void line(String line, int number) throws IOException {
    if (line.isEmpty() || line.startsWith("#")) {
      return;
    }
    if (line.startsWith("[") && line.endsWith("]") && line.length() > 2) {
      finishLesson();
      title = new Field(line.substring(1, line.length() - 1).strip(), number);
      return;
    }
    Matcher field = FIELD.matcher(line);
    if (!field.matches()) {
      throw mistake(number, "expected [Title] or name: value");
    }
    String key = field.group(1);
    String value = unquoted(field.group(2));
    if (title == null) {
      throw mistake(number, "a [Title] line must come before \"" + key + "\"");
    } else if (FIELDS_SINCE_2.contains(key) && version < 2) {
      throw mistake(number, "\"" + key + "\" needs the first line \"twinline-lessons 2\"");
    } else if (!FIELDS.contains(key) && !FIELDS_SINCE_2.contains(key)) {
      throw mistake(
          number,
          "unknown field \""
              + key
              + "\"; the fields are "
              + String.join(", ", FIELDS)
              + ", "
              + String.join(", ", FIELDS_SINCE_2));
    } else if (key.equals("history")) {
      history.add(value);
    } else if (version >= 2 && List.of("start", "goal", "undo").contains(key)) {
      fields.merge(
          key,
          new Field(value, number),
          (rows, row) -> new Field(rows.value() + "\n" + row.value(), rows.line()));
    } else if (fields.put(key, new Field(value, number)) != null) {
      throw mistake(number, "this lesson already has a \"" + key + "\"");
    }
  }

  private static String unquoted(String value) {
    return value.length() > 1 && value.startsWith("\"") && value.endsWith("\"")
        ? value.substring(1, value.length() - 1)
        : value;
  }

  private void finishLesson() throws IOException {
    Field heading = title;
    if (heading == null) {
      return;
    }
    Field modeName = required(heading, "mode");
    if (!List.of("emacs", "vi").contains(modeName.value())) {
      throw mistake(modeName.line(), "the mode is emacs or vi");
    }
    boolean vi = modeName.value().equals("vi");
    String start = required(heading, "start").value();
    Field goal = required(heading, "goal");
    if (goal.value().equals(start)) {
      throw mistake(goal.line(), "the goal is the same as the start");
    }
    Field solution = required(heading, "solution");
    List<Keystroke> keys = Keystrokes.of(KeySequence.parse(solution.value()), vi);
    if (keys.isEmpty()) {
      throw mistake(solution.line(), "the solution has no keys");
    }
    Field parField = required(heading, "par");
    int par = number(parField, "par");
    if (par < keys.size()) {
      throw mistake(
          parField.line(),
          "par is "
              + par
              + ", but the solution takes "
              + LabelText.count(keys.size(), "keystroke"));
    }
    lessons.add(
        new Lesson(
            name,
            heading.value(),
            vi ? EditingMode.VI : EditingMode.EMACS,
            start,
            cursor(start, vi),
            goal.value(),
            List.copyOf(history),
            required(heading, "hint").value(),
            keys,
            par,
            extras()));
    fields.clear();
    history.clear();
  }

  private Lesson.Extras extras() throws IOException {
    Field keys = fields.get("keys");
    if (keys != null && !List.of("readline", "desktop").contains(keys.value())) {
      throw mistake(keys.line(), "the keys are readline or desktop");
    }
    Field words = fields.get("words");
    return new Lesson.Extras(
        keys != null && keys.value().equals("desktop"),
        words == null ? List.of() : List.of(words.value().strip().split("\\s+", -1)),
        Optional.ofNullable(fields.get("undo")).map(Field::value));
  }

  private int cursor(String start, boolean vi) throws IOException {
    Field field = fields.get("cursor");
    int length = start.codePointCount(0, start.length());
    int cursor = field == null ? length : number(field, "the cursor");
    if (field != null && cursor > length) {
      throw mistake(
          field.line(),
          "the cursor is beyond the start line's " + LabelText.count(length, "character"));
    }
    // In command mode the cursor is on a character, never after the last.
    return vi && cursor == length
        ? Graphemes.previous(start, start.length())
        : start.offsetByCodePoints(0, cursor);
  }

  private Field required(Field heading, String key) throws IOException {
    Field field = fields.get(key);
    if (field == null) {
      throw mistake(
          heading.line(), "the lesson \"" + heading.value() + "\" has no \"" + key + "\"");
    }
    return field;
  }

  private int number(Field field, String what) throws IOException {
    if (!field.value().matches("\\d{1,9}")) {
      throw mistake(field.line(), what + " is a whole number, not \"" + field.value() + "\"");
    }
    return Integer.parseInt(field.value());
  }

  private IOException mistake(int line, String message) {
    return new IOException(name + ":" + line + ": " + LabelText.visible(message, 200));
  }
}
