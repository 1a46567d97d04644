package org.twinline.readline.internal.display;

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
    return spell(text.replace("\r\n", "\n"), true);
  }

  private static String spell(String text, boolean keepLayout) {
    var safe = new StringBuilder();
    int copied = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c) && !(keepLayout && (c == '\n' || c == '\t'))) {
        safe.append(text, copied, i).append(control(c));
        copied = i + 1;
      }
    }
    return copied == 0 ? text : safe.append(text, copied, text.length()).toString();
  }
}
