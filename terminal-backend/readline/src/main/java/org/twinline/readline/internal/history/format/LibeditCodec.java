package org.twinline.readline.internal.history.format;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** libedit's format: a header, then a line for each entry in the notation of BSD's vis(3). */
final class LibeditCodec implements Codec {
  private static final String HEADER = "_HiStOrY_V2_";

  private static final String LETTERS = "abfnrstvE\\";
  private static final String LETTER_VALUES = "\u0007\b\f\n\r \t\u000B\u001B\\";
  private static final int META = 0x80;
  private static final char DELETE = 0x7F;

  /** Returns whether libedit could have written a line. It escapes every blank. */
  static boolean isEntry(String line) {
    String bare = RawText.withoutTrailingBlanks(line);
    return bare.indexOf(' ') < 0 && bare.indexOf('\t') < 0;
  }

  static boolean isHeader(String line) {
    return line.stripTrailing().equals(HEADER);
  }

  @Override
  public String header() {
    return HEADER + "\n";
  }

  @Override
  public @Nullable StoredEntry read(Lines lines) throws IOException {
    String filled = lines.nextFilled();
    if (filled == null) {
      return null;
    }
    String line = RawText.withoutTrailingBlanks(filled);
    var raw = new StringBuilder(line.length());
    for (int at = 0; at < line.length(); ) {
      if (line.charAt(at) == '\\' && at + 1 < line.length()) {
        at = unescape(line, at + 1, raw);
      } else {
        raw.append(line.charAt(at++));
      }
    }
    return new StoredEntry(raw.toString(), 0);
  }

  /** Appends the byte that the text after a backslash stands for, and returns where that ends. */
  private static int unescape(String line, int start, StringBuilder raw) {
    int octal = start;
    while (octal < Math.min(start + 3, line.length())
        && Character.digit(line.charAt(octal), 8) >= 0) {
      octal++;
    }
    int left = line.length() - start;
    int letter = LETTERS.indexOf(line.charAt(start));
    if (octal > start) {
      raw.append((char) (Integer.parseInt(line, start, octal, 8) & 0xFF));
      return octal;
    } else if (left > 2 && line.startsWith("M-", start)) {
      raw.append((char) (META | line.charAt(start + 2)));
      return start + 3;
    } else if (left > 2 && line.startsWith("M^", start)) {
      raw.append((char) (META | control(line.charAt(start + 2))));
      return start + 3;
    } else if (left > 1 && line.startsWith("^", start)) {
      raw.append(control(line.charAt(start + 1)));
      return start + 2;
    } else if (letter >= 0) {
      raw.append(LETTER_VALUES.charAt(letter));
      return start + 1;
    }
    raw.append('\\');
    return start;
  }

  private static char control(char name) {
    return name == '?' ? DELETE : (char) (name & 0x1F);
  }

  /** Bytes beyond ASCII are escaped too, so that libedit reads them in any locale. */
  @Override
  public String write(StoredEntry entry, boolean timed) {
    var line = new StringBuilder();
    for (int i = 0; i < entry.raw().length(); i++) {
      char c = entry.raw().charAt(i);
      if (c <= ' ' || c >= DELETE || c == '\\') {
        line.append('\\').append(c >> 6).append((c >> 3) & 7).append(c & 7);
      } else {
        line.append(c);
      }
    }
    return line.isEmpty() ? "" : line.append('\n').toString();
  }
}
