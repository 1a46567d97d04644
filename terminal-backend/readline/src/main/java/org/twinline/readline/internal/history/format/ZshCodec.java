package org.twinline.readline.internal.history.format;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * zsh's format: {@code : 1700000000:0;text}, or the text alone. A backslash continues a line, and
 * the bytes that zsh uses for itself are written as {@link #META} and the byte with one bit
 * flipped.
 */
final class ZshCodec implements Codec {
  private static final char META = 0x83;
  private static final char LAST_RESERVED = 0xA2;
  private static final int FLIP = 0x20;
  private static final int TIME_DIGITS = 10;
  private static final long MAX_TIME = 9_999_999_999L;

  /** Returns whether a line begins with a time of this century and a duration. */
  static boolean isTimed(String line) {
    return textStart(line) > 0 && RawText.skipDigits(line, 2) == 2 + TIME_DIGITS;
  }

  /** Returns whether a line is UTF-8 only once zsh's escapes are taken out. */
  static boolean hasEscapedBytes(String line) {
    return isEscaped(line) && RawText.isUtf8(unescaped(line));
  }

  /** Escaping spoils UTF-8, so a line that is UTF-8 was written by another program. */
  private static boolean isEscaped(String raw) {
    return raw.indexOf(META) >= 0 && !RawText.isUtf8(raw);
  }

  /** Returns the index after a line's time and duration, or 0 if it has none. */
  private static int textStart(String line) {
    if (!line.startsWith(": ")) {
      return 0;
    }
    int colon = RawText.skipDigits(line, 2);
    if (colon == 2 || colon > 2 + TIME_DIGITS || !line.startsWith(":", colon)) {
      return 0;
    }
    int semicolon = RawText.skipDigits(line, colon + (line.startsWith("-", colon + 1) ? 2 : 1));
    return semicolon > colon + 1 && line.startsWith(";", semicolon) ? semicolon + 1 : 0;
  }

  @Override
  public @Nullable StoredEntry read(Lines lines) throws IOException {
    String first = lines.nextFilled();
    if (first == null) {
      return null;
    }
    int start = textStart(first);
    long time = start == 0 ? 0 : Long.parseLong(first, 2, first.indexOf(':', 2), 10);
    var entry = new StringBuilder(first.substring(first.startsWith("\\:") ? 1 : start));
    for (String line = first; line.endsWith("\\"); ) {
      if (!lines.hasNext()) {
        lines.markUnfinished();
        break;
      }
      entry.setLength(Math.max(0, entry.length() - 1));
      line = lines.next();
      lines.extend(entry, line);
    }
    String raw = entry.toString();
    if (raw.endsWith(" ") && endsWithBackslashAndSpaces(raw)) {
      raw = raw.substring(0, raw.length() - 1);
    }
    return new StoredEntry(isEscaped(raw) ? unescaped(raw) : raw, time);
  }

  /** Such an entry is stored with one more space, so that its last line is not continued. */
  private static boolean endsWithBackslashAndSpaces(String raw) {
    int end = raw.length();
    while (end > 0 && raw.charAt(end - 1) == ' ') {
      end--;
    }
    return raw.startsWith("\\", end - 1);
  }

  private static String unescaped(String stored) {
    var raw = new StringBuilder(stored.length());
    for (int at = 0; at < stored.length(); at++) {
      char c = stored.charAt(at);
      raw.append(c == META && at + 1 < stored.length() ? (char) (stored.charAt(++at) ^ FLIP) : c);
    }
    return raw.toString();
  }

  @Override
  public String write(StoredEntry entry, boolean timed) {
    String raw = RawText.encode(entry.text());
    var lines = new StringBuilder();
    if (timed || needsPrefix(raw)) {
      lines.append(": ").append(RawText.padded(Math.min(entry.time(), MAX_TIME), TIME_DIGITS));
      lines.append(":0;");
    } else if (raw.startsWith(":")) {
      lines.append('\\');
    }
    for (int i = 0; i < raw.length(); i++) {
      char c = raw.charAt(i);
      // A CR at the very end would be taken for half of a line end.
      if (c == '\0' || (c >= META && c <= LAST_RESERVED) || (c == '\r' && i == raw.length() - 1)) {
        lines.append(META).append((char) (c ^ FLIP));
      } else {
        lines.append(c == '\n' ? "\\" : "").append(c);
      }
    }
    return lines.append(endsWithBackslashAndSpaces(raw) ? " \n" : "\n").toString();
  }

  /** Returns whether an entry would be misread, or spoil the file, without a time before it. */
  private static boolean needsPrefix(String raw) {
    return raw.isBlank()
        || raw.startsWith("\\:")
        || raw.lines().anyMatch(line -> Timestamp.showsBash(line) || JlineCodec.isEntry(line));
  }
}
