package org.twinline.emulator;

import java.util.List;
import java.util.Optional;

/**
 * The scrollback and the screen at one moment, with their text and styles but without hyperlinks
 * and pictures. It is immutable, and reading it takes no lock.
 *
 * @param firstLine the number of the first of the lines
 */
public record Contents(long firstLine, List<Line> lines) {
  /** Returns the line with this number, or nothing if there was none. */
  public Optional<Line> line(long number) {
    return number >= firstLine && number - firstLine < lines.size()
        ? Optional.of(lines.get((int) (number - firstLine)))
        : Optional.empty();
  }
}
