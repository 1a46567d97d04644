package org.twinline.readline.internal.text;

/** Makes text safe to write to a terminal, by spelling out its control characters. */
public final class Printable {
  private Printable() {}

  /** Returns how a control character is shown: {@code ^A}, or octal for the eight-bit ones. */
  public static String control(int c) {
    return c < 0x80 ? "^" + (char) (c ^ 0x40) : "\\" + Integer.toOctalString(c);
  }

  /** Spells out every control character. */
  public static String line(String text) {
    return spell(text, false);
  }

  /** Spells out all but line breaks and tabs. */
  public static String lines(String text) {
    return spell(text, true);
  }

  private static String spell(String text, boolean keepLayout) {
    int at = nextControl(text, 0, keepLayout);
    if (at == text.length()) {
      return text;
    }
    var safe = new StringBuilder();
    int copied = 0;
    for (; at < text.length(); at = nextControl(text, copied, keepLayout)) {
      boolean ofLineBreak = keepLayout && text.startsWith("\r\n", at);
      safe.append(text, copied, at).append(ofLineBreak ? "" : control(text.charAt(at)));
      copied = at + 1;
    }
    return safe.append(text, copied, at).toString();
  }

  private static int nextControl(String text, int from, boolean keepLayout) {
    int length = text.length();
    for (int at = from; at < length; at++) {
      char c = text.charAt(at);
      if (c < ' ' ? !keepLayout || (c != '\n' && c != '\t') : c > '~' && c < 0xa0) {
        return at;
      }
    }
    return length;
  }
}
