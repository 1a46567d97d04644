package org.twinline.readline.inputrc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An inputrc's text and the way it was saved, so that an editor can save it the same way.
 *
 * @param text the content, with {@code \n} between lines and no byte-order mark
 * @param charset the file's encoding
 * @param byteOrderMark whether the file begins with one
 * @param lineEnd {@code \n}, {@code \r\n} or {@code \r}; in a mixed file, the commonest
 */
public record InputrcText(String text, Charset charset, boolean byteOrderMark, String lineEnd) {
  /** The size of the largest file that is read. */
  public static final int MAX_FILE_BYTES = 1 << 20;

  private static final String MARK = "\uFEFF";

  /**
   * Reads and decodes a file.
   *
   * @throws IOException also if it is not text or is larger than {@link #MAX_FILE_BYTES}
   */
  public static InputrcText read(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("it is a folder");
    }
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(MAX_FILE_BYTES + 1);
    }
    if (bytes.length > MAX_FILE_BYTES) {
      throw new IOException("it is larger than the limit of " + MAX_FILE_BYTES + " bytes");
    }
    InputrcText decoded = decode(bytes);
    if (decoded.text.indexOf('\0') >= 0) {
      throw new IOException("it holds NUL bytes, so it is not a text file");
    }
    return decoded;
  }

  /**
   * Decodes UTF-8, UTF-16 with or without a byte-order mark, or UTF-32 with one. A line that is
   * none of these is taken as Latin-1, or as Windows-1252 if it uses that code page's additions.
   */
  public static InputrcText decode(byte[] bytes) {
    Charset wide = wideCharset(bytes);
    if (wide == null) {
      String text = new String(bytes, UTF_8);
      return text.indexOf('\uFFFD') < 0 ? of(text, UTF_8) : decodeLineByLine(bytes);
    }
    // The UTF-32 decoders, unlike the others, swallow the mark.
    return of((wide.name().startsWith("UTF-32") ? MARK : "").concat(new String(bytes, wide)), wide);
  }

  /** Returns other text that is to be saved in the same way. */
  public InputrcText withText(String newText) {
    return new InputrcText(newText, charset, byteOrderMark, lineEnd);
  }

  /**
   * Returns the bytes to save.
   *
   * @throws CharacterCodingException if the charset lacks one of the text's characters
   */
  public byte[] encode() throws CharacterCodingException {
    String saved = (byteOrderMark ? MARK : "") + text.replace("\n", lineEnd);
    ByteBuffer buffer = charset.newEncoder().encode(CharBuffer.wrap(saved));
    byte[] bytes = new byte[buffer.remaining()];
    buffer.get(bytes);
    return bytes;
  }

  /** Takes the byte-order mark and the line ends out of decoded text. */
  static InputrcText of(String decoded, Charset charset) {
    boolean marked = decoded.startsWith(MARK);
    String text = marked ? decoded.substring(1) : decoded;
    String unix = text.replace("\r\n", "\n");
    int pairs = text.length() - unix.length();
    int lineFeeds = count(unix, '\n');
    // Among line feeds, a carriage return on its own is a key within a macro.
    if (count(unix, '\r') > lineFeeds) {
      return new InputrcText(unix.replace('\r', '\n'), charset, marked, "\r");
    }
    return new InputrcText(unix, charset, marked, pairs * 2 > lineFeeds ? "\r\n" : "\n");
  }

  private static int count(String text, char wanted) {
    int count = 0;
    for (int at = text.indexOf(wanted); at >= 0; at = text.indexOf(wanted, at + 1)) {
      count++;
    }
    return count;
  }

  private static @Nullable Charset wideCharset(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return Charset.forName("UTF-32LE");
    } else if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32BE");
    } else if (startsWith(bytes, 0xFF, 0xFE) || isMostlyZero(bytes, 1)) {
      return UTF_16LE;
    }
    return startsWith(bytes, 0xFE, 0xFF) || isMostlyZero(bytes, 0) ? UTF_16BE : null;
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xFF) != prefix[i]) {
        return false;
      }
    }
    return true;
  }

  /** An inputrc is mostly ASCII, so in UTF-16 most of its even or of its odd bytes are zero. */
  private static boolean isMostlyZero(byte[] bytes, int first) {
    int zeros = 0;
    for (int i = first; i < bytes.length; i += 2) {
      zeros += bytes[i] == 0 ? 1 : 0;
    }
    return zeros * 4 > bytes.length;
  }

  /** One stray Latin-1 comment must not spoil the UTF-8 macros around it. */
  private static InputrcText decodeLineByLine(byte[] bytes) {
    Charset legacy = ISO_8859_1;
    boolean sawUtf8 = false;
    var text = new StringBuilder(bytes.length);
    int start = 0;
    while (start < bytes.length) {
      int end = start + 1;
      while (end < bytes.length && bytes[end - 1] != '\n' && bytes[end - 1] != '\r') {
        end++;
      }
      byte[] line = Arrays.copyOfRange(bytes, start, end);
      String decoded = new String(line, UTF_8);
      if (Arrays.equals(decoded.getBytes(UTF_8), line)) {
        sawUtf8 |= decoded.length() < line.length;
      } else {
        legacy = usesWindowsAdditions(line) ? Charset.forName("windows-1252") : legacy;
        decoded = new String(line, legacy);
      }
      text.append(decoded);
      start = end;
    }
    return of(text.toString(), sawUtf8 ? UTF_8 : legacy);
  }

  private static boolean usesWindowsAdditions(byte[] line) {
    for (byte b : line) {
      if ((b & 0xE0) == 0x80) {
        return true;
      }
    }
    return false;
  }
}
