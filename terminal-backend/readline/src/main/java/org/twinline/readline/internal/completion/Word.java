package org.twinline.readline.internal.completion;

import java.util.ArrayList;
import java.util.List;
import org.twinline.readline.completion.WordSyntax;

/**
 * The range of the line that completion replaces.
 *
 * @param openQuote the syntax's unclosed quote just before the range, or an empty string
 * @param delimiter a quote that merely separates the range from the text before it, or an empty
 *     string. GNU finishes such a word with that quote in place of a space.
 */
record Word(int start, int end, String openQuote, String delimiter) {
  static Word before(int point, CharSequence line, WordSyntax syntax) {
    int quote = unclosedQuote(line, point, syntax);
    if (quote >= 0) {
      return new Word(quote + 1, point, String.valueOf(line.charAt(quote)), "");
    }
    for (int at = point - 1; at >= 0; at--) {
      char c = line.charAt(at);
      if (syntax.breaks().indexOf(c) >= 0 && !syntax.quoting().isQuoted(line, at)) {
        int start = syntax.prefixes().indexOf(c) >= 0 ? at : at + 1;
        boolean delimits = (c == '"' || c == '\'') && at + 1 < point;
        return new Word(start, point, "", delimits ? String.valueOf(c) : "");
      }
    }
    return new Word(0, point, "", "");
  }

  /** Splits a text into words, and takes their quoting off. */
  static List<String> split(String text, WordSyntax syntax) {
    List<String> words = new ArrayList<>();
    int start = 0;
    char quote = 0;
    for (int at = 0; at <= text.length(); at++) {
      char c = at < text.length() ? text.charAt(at) : '\n';
      boolean breaks =
          quote == 0 && syntax.breaks().indexOf(c) >= 0 && syntax.quotes().indexOf(c) < 0;
      if (at == text.length() || (breaks && !syntax.quoting().isQuoted(text, at))) {
        if (at > start) {
          words.add(syntax.quoting().dequote(text.substring(start, at), ""));
        }
        start = syntax.prefixes().indexOf(c) >= 0 ? at : at + 1;
      } else if (c == '\\'
          && quote != '\''
          && syntax.quoting().backslashEscapesQuote()
          && !syntax.quotes().isEmpty()
          && at + 1 < text.length()) {
        at++;
      } else if (quote == 0 ? syntax.quotes().indexOf(c) >= 0 : c == quote) {
        quote = quote == 0 ? c : 0;
      }
    }
    return List.copyOf(words);
  }

  private static int unclosedQuote(CharSequence line, int point, WordSyntax syntax) {
    String quotes = syntax.quotes();
    boolean escapes = syntax.quoting().backslashEscapesQuote();
    int open = -1;
    for (int at = 0; at < point && !quotes.isEmpty(); at++) {
      char c = line.charAt(at);
      if (escapes && c == '\\' && (open < 0 || line.charAt(open) != '\'')) {
        at++;
      } else if (open >= 0) {
        open = c == line.charAt(open) ? -1 : open;
      } else if (quotes.indexOf(c) >= 0) {
        open = at;
      }
    }
    return open;
  }

  /** Returns another range, which is still quoted if it starts within this one. */
  Word withRange(int newStart, int newEnd) {
    return newStart >= start
        ? new Word(newStart, newEnd, openQuote, delimiter)
        : new Word(newStart, newEnd, "", "");
  }
}
