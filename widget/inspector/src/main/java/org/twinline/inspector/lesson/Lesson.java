package org.twinline.inspector.lesson;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import org.twinline.inspector.keys.Keystroke;
import org.twinline.readline.settings.EditingMode;

/**
 * A line to turn into another.
 *
 * @param source the file that it came from
 * @param cursor point at the start, as a {@code char} index
 * @param history the entries, oldest first
 * @param par the keystrokes that a good solution takes
 */
public record Lesson(
    String source,
    String title,
    EditingMode mode,
    String start,
    int cursor,
    String goal,
    List<String> history,
    String hint,
    List<Keystroke> solution,
    int par,
    Extras extras) {
  /**
   * What only version 2 of the format can say.
   *
   * @param words what Tab completes, in place of file names
   * @param undoTo the line that one undo brings back
   */
  public record Extras(boolean desktopKeys, List<String> words, Optional<String> undoTo) {
    static final Extras NONE = new Extras(false, List.of(), Optional.empty());
  }

  boolean isMultiLine() {
    return start.contains("\n") || goal.contains("\n");
  }

  /**
   * Returns the name under which a score is kept. It changes with the task, and not with a file.
   */
  String id() {
    var checksum = new CRC32();
    checksum.update((start + "\0" + goal).getBytes(UTF_8));
    return "%s/%s/%08x".formatted(modeName(), title, checksum.getValue());
  }

  String modeName() {
    return mode == EditingMode.VI ? "vi" : "emacs";
  }
}
