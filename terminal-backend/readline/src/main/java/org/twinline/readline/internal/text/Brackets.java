package org.twinline.readline.internal.text;

import java.util.ArrayDeque;
import java.util.Deque;

/** Pairs round, square and curly brackets. Those within quotes on one row do not count. */
public final class Brackets {
  public static final String OPENERS = "([{";
  public static final String CLOSERS = ")]}";

  private Brackets() {}

  /** Returns the index of the partner of the bracket at an index, or -1 if there is none. */
  public static int partner(String text, int index) {
    if (index < 0
        || index >= text.length()
        || (OPENERS + CLOSERS).indexOf(text.charAt(index)) < 0) {
      return -1;
    }
    Deque<Integer> open = new ArrayDeque<>();
    for (int at = 0; at < text.length(); at = next(text, at)) {
      int opener = follow(text, at, open);
      if (opener >= 0 && (opener == index || at == index)) {
        return at == index ? opener : at;
      }
    }
    return -1;
  }

  /** Returns the indentation of the row with the innermost open bracket, and a unit within it. */
  public static String indentation(String text, int rowStart, String unit) {
    Deque<Integer> open = new ArrayDeque<>();
    for (int at = 0; at < rowStart; at = next(text, at)) {
      follow(text, at, open);
    }
    if (open.isEmpty()) {
      return "";
    }
    int openerRow = text.lastIndexOf('\n', open.getFirst()) + 1;
    String outer = text.substring(openerRow, endOfBlanks(text, openerRow));
    int first = endOfBlanks(text, rowStart);
    return first < text.length() && CLOSERS.indexOf(text.charAt(first)) >= 0 ? outer : outer + unit;
  }

  /** Returns the index after the spaces and tabs that start at an index. */
  public static int endOfBlanks(CharSequence text, int from) {
    int at = from;
    while (at < text.length() && (text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
      at++;
    }
    return at;
  }

  /** Applies a character to the open brackets, and returns the one that it closes, or -1. */
  private static int follow(String text, int at, Deque<Integer> open) {
    char c = text.charAt(at);
    int kind = CLOSERS.indexOf(c);
    if (OPENERS.indexOf(c) >= 0) {
      open.push(at);
    } else if (kind >= 0
        && !open.isEmpty()
        && text.charAt(open.getFirst()) == OPENERS.charAt(kind)) {
      return open.pop();
    }
    return -1;
  }

  /** Steps over a character, or over all of a quotation that ends on its row. */
  private static int next(String text, int at) {
    char quote = text.charAt(at);
    if (quote == '"' || quote == '\'') {
      for (int end = at + 1; end < text.length() && text.charAt(end) != '\n'; end++) {
        if (text.charAt(end) == quote) {
          return end + 1;
        } else if (text.charAt(end) == '\\') {
          end++;
        }
      }
    }
    return at + 1;
  }
}
