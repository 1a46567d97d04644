package org.twinline.shell.internal.expand;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A place in a text that is being parsed. */
final class TextScanner {
  private final String text;
  private int position;

  TextScanner(String text) {
    this.text = text;
  }

  String text() {
    return text;
  }

  int position() {
    return position;
  }

  void moveTo(int index) {
    position = index;
  }

  boolean atEnd() {
    return position >= text.length();
  }

  /** Returns the next character, or NUL at the end. */
  char peek() {
    return atEnd() ? 0 : text.charAt(position);
  }

  /** Returns the character before, or a space at the start. */
  char previous() {
    return position == 0 ? ' ' : text.charAt(position - 1);
  }

  String since(int start) {
    return text.substring(start, position);
  }

  char take() {
    return text.charAt(position++);
  }

  String takeCodePoint() {
    int start = position;
    position = text.offsetByCodePoints(position, 1);
    return since(start);
  }

  boolean takeIf(String expected) {
    boolean there = text.startsWith(expected, position);
    position += there ? expected.length() : 0;
    return there;
  }

  String takeUntil(String stops) {
    int start = position;
    while (!atEnd() && stops.indexOf(peek()) < 0) {
      position++;
    }
    return since(start);
  }

  /** Takes what a pattern matches here, or returns null if that is nothing. */
  @Nullable Matcher takeMatch(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(position, text.length());
    if (!matcher.lookingAt() || matcher.end() == position) {
      return null;
    }
    position = matcher.end();
    return matcher;
  }
}
