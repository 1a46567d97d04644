package org.twinline.console;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.twinline.console.cast.CastClock;
import org.twinline.console.cast.CastHeader;
import org.twinline.console.cast.Json;
import org.twinline.readline.terminal.TerminalSize;

/**
 * A recording in the asciicast format: version 2, as {@link Console#record} writes it, or version
 * 3. No pause in it is longer than its header's {@code idle_time_limit}.
 */
public final class Asciicast {
  private static final Pattern SIZE = Pattern.compile("(\\d{1,9})x(\\d{1,9})");

  /** What happened at one moment: output, or else a change of size. */
  record Event(long nanos, String output, @Nullable TerminalSize size) {}

  private final CastHeader header;
  private final CastClock clock;
  private final List<Event> events = new ArrayList<>();

  private Asciicast(CastHeader header) {
    this.header = header;
    clock = new CastClock(header);
  }

  /**
   * Reads a file. A last line that a crash cut short is left out.
   *
   * @throws IOException if it cannot be read or is malformed; the message then gives the line
   */
  public static Asciicast read(Path file) throws IOException {
    try (Reader reader = Files.newBufferedReader(file)) {
      return read(reader, file.toString());
    } catch (CharacterCodingException e) {
      throw new IOException(file + ": not UTF-8 text, so not an asciicast", e);
    }
  }

  /**
   * Reads to the end of a reader, and leaves it open.
   *
   * @param name what to call the source in a message
   * @throws IOException if it cannot be read or is malformed; the message then gives the line
   */
  public static Asciicast read(Reader source, String name) throws IOException {
    var reader = new BufferedReader(source);
    int number = 1;
    try {
      String header = reader.readLine();
      var cast = new Asciicast(CastHeader.parse(header == null ? "" : header));
      String line = reader.readLine();
      while (line != null) {
        number++;
        String next = reader.readLine();
        if (!line.isBlank() && !line.startsWith("#")) {
          cast.addLine(line, next == null);
        }
        line = next;
      }
      return cast;
    } catch (IllegalArgumentException e) {
      throw new IOException(name + ":" + number + ": " + e.getMessage(), e);
    }
  }

  private void addLine(String line, boolean last) {
    Object parsed;
    try {
      parsed = Json.parse(line);
    } catch (IllegalArgumentException e) {
      if (last && line.startsWith("[") && !line.stripTrailing().endsWith("\"]")) {
        return;
      }
      throw e;
    }
    if (parsed instanceof List<?> event
        && event.size() == 3
        && event.get(0) instanceof Double seconds
        && event.get(1) instanceof String kind
        && event.get(2) instanceof String data) {
      add(clock.nanosOfNext(seconds), kind, data);
    } else {
      throw new IllegalArgumentException("expected [seconds, \"kind\", \"data\"]");
    }
  }

  private void add(long nanos, String kind, String data) {
    if (kind.equals("o")) {
      events.add(new Event(nanos, data, null));
    } else if (kind.equals("r")) {
      Matcher parts = SIZE.matcher(data);
      if (!parts.matches()) {
        throw new IllegalArgumentException("expected a size such as 80x24");
      }
      int columns = Integer.parseInt(parts.group(1));
      int rows = Integer.parseInt(parts.group(2));
      events.add(new Event(nanos, "", CastHeader.checkedSize(columns, rows)));
    }
  }

  /** Returns the size at which the recording starts. */
  public TerminalSize size() {
    return header.size();
  }

  /** Returns the time of the last output or change of size. */
  public Duration duration() {
    return Duration.ofNanos(events.isEmpty() ? 0 : events.get(events.size() - 1).nanos());
  }

  List<Event> events() {
    return events;
  }
}
