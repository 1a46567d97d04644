package org.twinline.readline.internal.display;

/**
 * What a kind of terminal can do. Every terminal in use speaks ANSI, so no terminfo is read.
 *
 * @param movesCursor false for a terminal that only prints and backspaces
 * @param flashes whether it has a visible bell
 * @param standout its way to highlight text
 */
public record Capabilities(boolean movesCursor, boolean flashes, Face standout) {
  public static Capabilities of(String type) {
    if (type.isEmpty()
        || type.startsWith("dumb")
        || type.equals("emacs")
        || type.equals("unknown")) {
      return new Capabilities(false, false, Face.PLAIN);
    }
    if (type.startsWith("vt") || type.startsWith("ansi")) {
      return new Capabilities(true, false, new Face("\033[7m", "\033[m"));
    }
    // The terminal database gives screen italics for standout, and GNU follows it.
    return type.equals("screen") || type.startsWith("screen-")
        ? new Capabilities(true, true, new Face("\033[3m", "\033[23m"))
        : new Capabilities(true, true, new Face("\033[7m", "\033[27m"));
  }
}
