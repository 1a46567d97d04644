package org.twinline.readline.internal.inputrc;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.inputrc.Diagnostic;
import org.twinline.readline.keymap.Origin;

/** One line of an inputrc, read from left to right, and the place to report its problems. */
final class LineScanner {
  private final String text;
  private final Origin origin;
  private final List<Diagnostic> diagnostics;
  private int position;
  private int firstOddBlank = -1;

  LineScanner(String text, Origin origin, List<Diagnostic> diagnostics) {
    this.text = text;
    this.origin = origin;
    this.diagnostics = diagnostics;
  }

  Origin origin() {
    return origin;
  }

  /** Returns the whole line. */
  Token all() {
    return token(0, text.length());
  }

  /** Returns whether the next character is one of these. */
  boolean at(String characters) {
    return position < text.length() && characters.indexOf(text.charAt(position)) >= 0;
  }

  /** Steps over {@code expected} if it comes next, in any case. */
  boolean take(String expected) {
    boolean found = text.regionMatches(true, position, expected, 0, expected.length());
    position += found ? expected.length() : 0;
    return found;
  }

  /** Skips blanks, and returns whether anything but a comment follows. */
  boolean hasMore() {
    skipBlanks();
    return position < text.length() && !at("#");
  }

  void skipBlanks() {
    while (position < text.length() && isBlank(text.charAt(position))) {
      if (firstOddBlank < 0 && Lookalikes.isBlank(text.charAt(position))) {
        firstOddBlank = position;
      }
      position++;
    }
  }

  /** Skips blanks, and reads up to the next one. */
  Token word() {
    skipBlanks();
    return upTo("");
  }

  /** Reads up to the next blank or the first of {@code stops}. */
  Token upTo(String stops) {
    int start = position;
    while (position < text.length() && !isBlank(text.charAt(position)) && !at(stops)) {
      position++;
    }
    return token(start, position);
  }

  /** Reads from the quote that comes next to its partner; without one, returns null and stays. */
  @Nullable Token quoted() {
    int start = position;
    int end = start + 1;
    while (end < text.length() && text.charAt(end) != text.charAt(start)) {
      end += text.charAt(end) == '\\' ? 2 : 1;
    }
    if (end >= text.length()) {
      return null;
    }
    position = end + 1;
    return new Token(text.substring(start + 1, end), start, position);
  }

  /** Reads all that is left, without the spaces around it. */
  Token rest() {
    skipBlanks();
    return trimmed(text.length());
  }

  /**
   * Like {@link #rest}, up to a comment. A {@code #} that is the value's first character, or its
   * last, or within a word, begins none.
   */
  Token restBeforeComment() {
    skipBlanks();
    int last = text.stripTrailing().length() - 1;
    for (int i = position + 1; i < last; i++) {
      if (text.charAt(i) == '#' && isBlank(text.charAt(i - 1))) {
        return trimmed(i);
      }
    }
    return rest();
  }

  /** Reports a problem. A look-alike character in the token is the likelier cause, and is named. */
  void report(Token token, String message) {
    if (!reportLookalike(token)) {
      add(token.start(), token.end(), message);
    }
  }

  /** Reports the first look-alike character in a token, and returns whether there is one. */
  boolean reportLookalike(Token token) {
    for (int i = token.start(); i < token.end(); i++) {
      String complaint = Lookalikes.complaint(text.charAt(i));
      if (complaint != null) {
        add(i, i + 1, complaint);
        firstOddBlank = firstOddBlank == i ? -1 : firstOddBlank;
        return true;
      }
    }
    return false;
  }

  /** Reports the first look-alike that has been read as a space. */
  void reportOddBlank() {
    if (firstOddBlank >= 0) {
      reportLookalike(token(firstOddBlank, firstOddBlank + 1));
    }
  }

  /** Reports a problem as it stands. */
  void add(int start, int end, String message) {
    diagnostics.add(new Diagnostic(origin.file(), origin.line(), start, end, message));
  }

  private Token trimmed(int limit) {
    int end = limit;
    while (end > position && isPlainBlank(text.charAt(end - 1))) {
      end--;
    }
    Token token = token(position, end);
    position = text.length();
    return token;
  }

  private Token token(int start, int end) {
    return new Token(text.substring(start, end), start, end);
  }

  private static boolean isBlank(char c) {
    return isPlainBlank(c) || Lookalikes.isBlank(c);
  }

  private static boolean isPlainBlank(char c) {
    return c == ' ' || c == '\t' || c == '\r' || c == '\f';
  }
}
