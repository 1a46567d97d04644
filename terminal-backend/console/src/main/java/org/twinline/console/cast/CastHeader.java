package org.twinline.console.cast;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.twinline.emulator.Emulator;
import org.twinline.readline.terminal.TerminalSize;

/**
 * What the first line of an asciicast says about playing it.
 *
 * @param version 2, in which times count from the start, or 3, in which they are intervals
 * @param idleLimitNanos the longest pause between two events
 */
public record CastHeader(int version, TerminalSize size, long idleLimitNanos) {
  /**
   * Reads the line.
   *
   * @throws IllegalArgumentException if it is no header of a version that can be played
   */
  public static CastHeader parse(String line) {
    String json = line.startsWith("\uFEFF") ? line.substring(1) : line;
    if (!json.stripLeading().startsWith("{")
        || !(Json.parse(json) instanceof Map<?, ?> header)
        || !(header.get("version") instanceof Double version)) {
      throw new IllegalArgumentException("expected an asciicast header");
    }
    long idleLimit = idleLimit(header.get("idle_time_limit"));
    if (version == 2) {
      String missing = "the header needs a width and a height";
      return new CastHeader(2, size(header, "width", "height", missing), idleLimit);
    } else if (version == 3) {
      String missing = "the header needs a term with cols and rows";
      return new CastHeader(3, size(header.get("term"), "cols", "rows", missing), idleLimit);
    }
    throw new IllegalArgumentException(
        "asciicast version " + version.intValue() + " is not 2 or 3");
  }

  /** Returns a size, or throws an {@link IllegalArgumentException} if no screen can have it. */
  public static TerminalSize checkedSize(int columns, int rows) {
    if (Math.max(columns, rows) > Emulator.MAX_SIZE) {
      throw new IllegalArgumentException(
          columns + "x" + rows + " is beyond the limit of " + Emulator.MAX_SIZE + " cells a side");
    }
    return new TerminalSize(columns, rows);
  }

  private static TerminalSize size(
      @Nullable Object object, String width, String height, String missing) {
    if (object instanceof Map<?, ?> members
        && members.get(width) instanceof Double columns
        && members.get(height) instanceof Double rows) {
      return checkedSize(columns.intValue(), rows.intValue());
    }
    throw new IllegalArgumentException(missing);
  }

  /** Recorders write null or 0 for no limit. */
  private static long idleLimit(@Nullable Object value) {
    return value instanceof Double seconds && seconds > 0 ? nanos(seconds) : Long.MAX_VALUE;
  }

  static long nanos(double seconds) {
    return Math.round(seconds * 1e9);
  }
}
