package org.twinline.inspector.lesson;

import java.util.List;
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
    int par) {}
