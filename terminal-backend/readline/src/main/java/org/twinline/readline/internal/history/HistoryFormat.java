package org.twinline.readline.internal.history;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The history file's format, which docs/history.md describes.
 *
 * <p>Entries here are <em>raw</em>: each char of a text is one byte of the file. So rewriting a
 * file keeps bytes that are not UTF-8 as they were.
 */
public final class HistoryFormat {
  /** Enough of a file's beginning for {@link #hasTimestamps} and {@link #needsConversion}. */
  static final int HEAD_BYTES = 64;

  private static final String BYTE_ORDER_MARK = "\u00EF\u00BB\u00BF";

  /**
   * What a file holds.
   *
   * @param cutOff whether the last count runs past the end, and so would claim any lines added
   */
  record Content(Entries entries, boolean cutOff) {}

  private HistoryFormat() {}

  public static String toRaw(String text) {
    return new String(text.getBytes(UTF_8), ISO_8859_1);
  }

  /** Decodes UTF-8, and takes an entry that is not UTF-8 as Latin-1. */
  static String fromRaw(String raw) {
    if (isAscii(raw)) {
      return raw;
    }
    byte[] bytes = raw.getBytes(ISO_8859_1);
    String text = new String(bytes, UTF_8);
    boolean malformed = text.indexOf('\uFFFD') >= 0 && !Arrays.equals(text.getBytes(UTF_8), bytes);
    return malformed ? raw : text;
  }

  private static boolean isAscii(String raw) {
    for (int i = 0; i < raw.length(); i++) {
      if (raw.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether a file's first line is a timestamp, which makes Bash expect one per entry. */
  static boolean hasTimestamps(byte[] head) {
    return Timestamp.parse(new Lines(rawText(head)).next()) != null;
  }

  /** Returns whether a file is in UTF-16 or has CR line ends, so that appending would spoil it. */
  static boolean needsConversion(byte[] head, int lastByte) {
    return wideCharset(head) != null || lastByte == '\r';
  }

  /** Returns whether a file's lines end in CR, which its first line feed would turn into text. */
  static boolean hasReturnsOnly(byte[] file) {
    String raw = new String(file, ISO_8859_1);
    return raw.indexOf('\n') < 0 && raw.indexOf('\r') >= 0;
  }

  /** Returns whether a file too short to show its encoding would pass for UTF-16 once it grew. */
  static boolean wouldLookWide(byte[] head, byte[] added) {
    byte[] grown = Arrays.copyOf(head, head.length + Math.min(added.length, HEAD_BYTES));
    System.arraycopy(added, 0, grown, head.length, grown.length - head.length);
    return wideCharset(grown) != null;
  }

  static Content parse(byte[] file) {
    var entries = new Entries();
    var lines = new Lines(rawText(file));
    boolean grouped = Timestamp.parse(lines.peek()) != null;
    long time = Entries.NO_TIME;
    boolean cutOff = false;
    while (lines.hasNext()) {
      String line = lines.next();
      Timestamp stamp = Timestamp.parse(line);
      if (stamp != null && stamp.lines() > 0) {
        cutOff = !lines.has(stamp.lines());
        if (lines.hasNext()) {
          entries.add(lines.verbatim(stamp.lines()), stamp.time());
        }
        time = Entries.NO_TIME;
      } else if (stamp != null) {
        time = stamp.time();
      } else if (!line.isEmpty()) {
        entries.add(
            grouped && lines.continuesEntry() ? withFollowingLines(line, lines) : line, time);
        time = Entries.NO_TIME;
      }
    }
    return new Content(entries, cutOff);
  }

  static byte[] format(Entries entries) {
    boolean timestamps =
        entries.size() > 0 && (entries.time(0) != Entries.NO_TIME || needsCount(entries.text(0)));
    var file = new StringBuilder();
    long time = Entries.NO_TIME;
    for (int i = 0; i < entries.size(); i++) {
      // Bash calls #0 invalid, so an entry that needs a time and has none borrows the last one.
      boolean timed = entries.time(i) != Entries.NO_TIME;
      time = timed ? entries.time(i) : time;
      append(file, entries.text(i), time, timestamps || timed);
    }
    return file.toString().getBytes(ISO_8859_1);
  }

  static void append(StringBuilder file, String raw, long time, boolean timestamp) {
    if (needsCount(raw)) {
      int lines = 1;
      for (int at = raw.indexOf('\n'); at >= 0; at = raw.indexOf('\n', at + 1)) {
        lines++;
      }
      new Timestamp(time, lines).appendTo(file);
    } else if (timestamp) {
      new Timestamp(time, 0).appendTo(file);
    }
    file.append(raw).append('\n');
  }

  /** Returns whether an entry would not come back the same from a line of its own. */
  private static boolean needsCount(String raw) {
    return raw.isEmpty()
        || raw.indexOf('\n') >= 0
        || raw.indexOf('\r') >= 0
        || raw.indexOf('\0') >= 0
        || raw.startsWith(BYTE_ORDER_MARK)
        || raw.startsWith("\u00FE\u00FF")
        || raw.startsWith("\u00FF\u00FE")
        || Timestamp.parse(raw) != null;
  }

  private static String withFollowingLines(String first, Lines lines) {
    var entry = new StringBuilder(first);
    int length = entry.length();
    while (lines.continuesEntry()) {
      String line = lines.next();
      entry.append('\n').append(line);
      length = line.isEmpty() ? length : entry.length();
    }
    return entry.substring(0, length);
  }

  private static String rawText(byte[] file) {
    Charset wide = wideCharset(file);
    String raw = wide == null ? new String(file, ISO_8859_1) : toRaw(new String(file, wide));
    raw = raw.startsWith(BYTE_ORDER_MARK) ? raw.substring(BYTE_ORDER_MARK.length()) : raw;
    return raw.indexOf('\n') < 0 ? raw.replace('\r', '\n') : raw;
  }

  private static @Nullable Charset wideCharset(byte[] file) {
    if (file.length == 2 && (file[0] == -1 ? file[1] == -2 : file[0] == -2 && file[1] == -1)) {
      return UTF_16;
    } else if (file.length < 4) {
      return null;
    } else if ((file[0] == -1 && file[1] == -2)
        || (file[0] != 0 && file[1] == 0 && file[2] != 0 && file[3] == 0)) {
      return UTF_16LE;
    } else if ((file[0] == -2 && file[1] == -1) || (file[0] == 0 && file[1] != 0 && file[2] == 0)) {
      return UTF_16BE;
    }
    return null;
  }

  /** A cursor over the lines of a text. */
  private static final class Lines {
    private final String text;
    private int position;

    Lines(String text) {
      this.text = text;
    }

    boolean hasNext() {
      return position < text.length();
    }

    boolean has(int count) {
      int before = position;
      int found = 0;
      for (; found < count && hasNext(); found++) {
        skipLine();
      }
      position = before;
      return found == count;
    }

    boolean continuesEntry() {
      return hasNext() && Timestamp.parse(peek()) == null;
    }

    String peek() {
      int before = position;
      String line = next();
      position = before;
      return line;
    }

    /** Returns a line without a final CR, and without the NULs that a crash can leave before it. */
    String next() {
      while (hasNext() && text.charAt(position) == '\0') {
        position++;
      }
      int start = position;
      int end = skipLine();
      return text.substring(start, end > start && text.charAt(end - 1) == '\r' ? end - 1 : end);
    }

    /** Returns lines as they are, unless the line before them shows that CRs have been added. */
    String verbatim(int count) {
      boolean crlf = text.startsWith("\r\n", position - 2);
      int start = position;
      int end = start;
      for (int i = 0; i < count && hasNext(); i++) {
        end = skipLine();
      }
      String lines = text.substring(start, end);
      if (!crlf) {
        return lines;
      }
      return lines
          .substring(0, lines.length() - (lines.endsWith("\r") ? 1 : 0))
          .replace("\r\n", "\n");
    }

    /** Moves to the next line, and returns where this one ended. */
    private int skipLine() {
      int newline = text.indexOf('\n', position);
      position = newline < 0 ? text.length() : newline + 1;
      return newline < 0 ? text.length() : newline;
    }
  }
}
