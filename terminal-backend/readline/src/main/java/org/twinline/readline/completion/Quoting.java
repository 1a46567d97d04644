package org.twinline.readline.completion;

/**
 * How a language keeps special characters inside one word. Each {@code openQuote} is the unclosed
 * quote that stands before the text, or an empty string.
 */
public interface Quoting {
  /** Takes all text as it is. */
  Quoting NONE = BuiltInQuoting.NONE;

  /** Backslashes, single quotes and double quotes, as in a POSIX shell. */
  Quoting SHELL = BuiltInQuoting.SHELL;

  /** Double quotes, as on Windows' command line. A backslash is an ordinary character. */
  Quoting WINDOWS = BuiltInQuoting.WINDOWS;

  /** Returns text as it must be typed after {@code openQuote}, leaving that quote open. */
  String quote(String text, String openQuote);

  /** Returns what typed text stands for. */
  String dequote(String text, String openQuote);

  /** Returns whether quoting keeps the character at an index from ending a word. */
  boolean isQuoted(CharSequence line, int index);

  /** Returns whether a backslash keeps the quote after it from opening or closing a stretch. */
  default boolean backslashEscapesQuote() {
    return true;
  }
}
