package org.twinline.readline.internal.inputrc;

/** A piece of a line. The span includes any enclosing quotes; the text does not. */
record Token(String text, int start, int end) {
  private static final int MAX_SHOWN = 60;

  boolean isEmpty() {
    return text.isEmpty();
  }

  boolean is(String word) {
    return text.equalsIgnoreCase(word);
  }

  /** Returns the text as a message shows it. */
  String shown() {
    return "`" + (text.length() > MAX_SHOWN ? text.substring(0, MAX_SHOWN) + "..." : text) + "`";
  }
}
