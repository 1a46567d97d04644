package org.twinline.readline.internal.line;

/** Converts between {@code char} indexes and offsets into the same text as UTF-8. */
public final class Utf8 {
  private Utf8() {}

  /** Returns how many bytes a range of text takes. */
  public static int length(CharSequence text, int start, int end) {
    int bytes = 0;
    for (int i = start; i < end; i++) {
      bytes += length(text.charAt(i));
    }
    return bytes;
  }

  private static int length(char c) {
    return c < 0x80 ? 1 : c < 0x800 || Character.isSurrogate(c) ? 2 : 3;
  }

  /** Returns the index of the first character that starts at or after a byte offset. */
  public static int index(CharSequence text, int offset) {
    int index = 0;
    for (int bytes = 0; index < text.length(); index++) {
      if (bytes >= offset && !Character.isLowSurrogate(text.charAt(index))) {
        break;
      }
      bytes += length(text.charAt(index));
    }
    return index;
  }
}
