package org.twinline.css;

import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;

/** Finds the declarations of a stylesheet's {@code .console-view} rules. */
final class StylesheetReader {
  private static final String SELECTOR = ".console-view";

  private final String file;
  private final String text;
  private int position;
  private int line = 1;

  /** The line on which the text that was read last begins. */
  private int startLine;

  StylesheetReader(String file, String text) {
    this.file = file;
    this.text = text;
    position = text.startsWith("\uFEFF") ? 1 : 0;
  }

  void applyTo(ThemeValues values) throws IOException {
    boolean found = false;
    while (true) {
      String selectors = readUntil("{;");
      if (position == text.length()) {
        if (!selectors.isEmpty()) {
          throw problem("expected '{' after '" + selectors + "'");
        }
        break;
      }
      if (text.charAt(position++) == '{') {
        boolean ours =
            Arrays.stream(selectors.split(",", -1)).map(String::strip).anyMatch(SELECTOR::equals);
        found |= ours;
        readBlock(ours, values);
      }
    }
    if (!found) {
      throw new IOException(file + ": there is no " + SELECTOR + " rule");
    }
  }

  private void readBlock(boolean ours, ThemeValues values) throws IOException {
    int opened = line;
    char end;
    do {
      String declaration = readUntil(";}");
      if (position == text.length()) {
        startLine = opened;
        throw problem("this '{' is never closed");
      }
      end = text.charAt(position++);
      if (ours && !declaration.isEmpty()) {
        apply(declaration, values);
      }
    } while (end != '}');
  }

  private void apply(String declaration, ThemeValues values) throws IOException {
    int colon = declaration.indexOf(':');
    if (colon < 0) {
      throw problem("expected ':' in '" + declaration + "'");
    }
    String property = declaration.substring(0, colon).strip().toLowerCase(Locale.ROOT);
    try {
      values.set(property, declaration.substring(colon + 1).replace("!important", "").strip());
    } catch (IllegalArgumentException e) {
      throw new IOException(file + ":" + startLine + ": " + property + ": " + e.getMessage(), e);
    }
  }

  /** Returns the stripped text before the next of these characters, without its comments. */
  private String readUntil(String stops) throws IOException {
    var found = new StringBuilder();
    char quote = 0;
    while (position < text.length()) {
      char c = text.charAt(position);
      if (found.length() == 0) {
        startLine = line;
      }
      if (quote == 0 && stops.indexOf(c) >= 0) {
        break;
      } else if (quote == 0 && text.startsWith("/*", position)) {
        skipComment();
        continue;
      } else if (c == quote) {
        quote = 0;
      } else if (quote == 0 && (c == '"' || c == '\'')) {
        quote = c;
      }
      if (found.length() > 0 || !Character.isWhitespace(c)) {
        found.append(c);
      }
      advance();
    }
    return found.toString().strip();
  }

  private void skipComment() throws IOException {
    int end = text.indexOf("*/", position + 2);
    if (end < 0) {
      startLine = line;
      throw problem("this comment is never closed");
    }
    while (position < end + 2) {
      advance();
    }
  }

  private void advance() {
    if (text.charAt(position++) == '\n') {
      line++;
    }
  }

  private IOException problem(String message) {
    return new IOException(file + ":" + startLine + ": " + message);
  }
}
