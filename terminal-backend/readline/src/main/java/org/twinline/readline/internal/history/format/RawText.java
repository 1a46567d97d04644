package org.twinline.readline.internal.history.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.internal.history.file.Bytes;

/**
 * Converts to and from <em>raw</em> text, in which each char is one byte of the file. The formats
 * work on raw text, so bytes that are not UTF-8 stay as they were.
 */
public final class RawText {
  static final String BYTE_ORDER_MARK = "\u00EF\u00BB\u00BF";

  private RawText() {}

  public static String encode(String text) {
    return new String(text.getBytes(UTF_8), ISO_8859_1);
  }

  /** Decodes UTF-8, and takes text that is not UTF-8 as Latin-1. */
  public static String decode(String raw) {
    String text = utf8(raw);
    return text == null ? raw : text;
  }

  static boolean isUtf8(String raw) {
    return utf8(raw) != null;
  }

  private static @Nullable String utf8(String raw) {
    if (isAscii(raw)) {
      return raw;
    }
    byte[] bytes = raw.getBytes(ISO_8859_1);
    String text = new String(bytes, UTF_8);
    return text.indexOf('\uFFFD') >= 0 && !Arrays.equals(text.getBytes(UTF_8), bytes) ? null : text;
  }

  private static boolean isAscii(String raw) {
    for (int i = 0; i < raw.length(); i++) {
      if (raw.charAt(i) >= 0x80) {
        return false;
      }
    }
    return true;
  }

  /** Returns the index after the run of digits that begins at an index. */
  static int skipDigits(String raw, int from) {
    int at = from;
    while (at < raw.length() && raw.charAt(at) >= '0' && raw.charAt(at) <= '9') {
      at++;
    }
    return at;
  }

  /** Unlike {@link String#stripTrailing}, this takes only spaces and tabs for blanks. */
  static String withoutTrailingBlanks(String raw) {
    int end = raw.length();
    while (end > 0 && (raw.charAt(end - 1) == ' ' || raw.charAt(end - 1) == '\t')) {
      end--;
    }
    return raw.substring(0, end);
  }

  /** Returns a number's digits, with zeros in front if there are fewer than {@code width}. */
  static String padded(long number, int width) {
    String digits = Long.toString(number);
    return "0".repeat(Math.max(0, width - digits.length())) + digits;
  }

  /** Converts a file in UTF-16 or with CR line ends. For any other, returns null. */
  static @Nullable Bytes withUtf8AndLineFeeds(Bytes file) throws IOException {
    Charset wide = wideCharset(file.read(0, 4));
    if (wide == null && (contains(file, '\n') || !contains(file, '\r'))) {
      return null;
    }
    byte[] bytes = file.read(0, MemoryLimits.checkConvertible(file));
    String raw = wide == null ? new String(bytes, ISO_8859_1) : encode(new String(bytes, wide));
    raw = raw.startsWith(BYTE_ORDER_MARK) ? raw.substring(BYTE_ORDER_MARK.length()) : raw;
    return Bytes.ofRaw(raw.indexOf('\n') < 0 ? raw.replace('\r', '\n') : raw);
  }

  private static boolean contains(Bytes file, char wanted) throws IOException {
    for (long at = 0; at < file.size(); at += Bytes.CHUNK) {
      if (file.readRaw(at, Bytes.CHUNK).indexOf(wanted) >= 0) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable Charset wideCharset(byte[] head) {
    if (head.length == 2 && (head[0] == -1 ? head[1] == -2 : head[0] == -2 && head[1] == -1)) {
      return UTF_16;
    } else if (head.length < 4) {
      return null;
    } else if ((head[0] == -1 && head[1] == -2)
        || (head[0] != 0 && head[1] == 0 && head[2] != 0 && head[3] == 0)) {
      return UTF_16LE;
    } else if ((head[0] == -2 && head[1] == -1) || (head[0] == 0 && head[1] != 0 && head[2] == 0)) {
      return UTF_16BE;
    }
    return null;
  }
}
