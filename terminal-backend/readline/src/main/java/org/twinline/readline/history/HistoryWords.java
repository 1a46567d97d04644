package org.twinline.readline.history;

import java.util.ArrayList;
import java.util.List;

/** Splits a line into the words that {@code yank-nth-arg} and history expansion count. */
public final class HistoryWords {
  private static final String OPERATOR_CHARACTERS = ";&()|<>";
  private static final String SUBSTITUTION_STARTS = "<>$!@?+*";
  private static final List<String> LONG_OPERATORS =
      List.of("<<<", "<<-", "<<", ">>", ";;", "&&", "||", "&>", ">|");

  private HistoryWords() {}

  /**
   * Returns the words as a shell would see them: quotes and substitutions hold a word together and
   * stay in it, and each operator is a word.
   */
  public static List<String> split(String line) {
    List<String> words = new ArrayList<>();
    int at = 0;
    while (at < line.length()) {
      if (isSpace(line.charAt(at))) {
        at++;
      } else {
        int operatorEnd = endOfOperator(line, at);
        int end = operatorEnd > at ? operatorEnd : endOfWord(line, at);
        words.add(line.substring(at, end));
        at = end;
      }
    }
    return words;
  }

  /** Returns {@code start} if no operator begins there. A redirection includes its descriptors. */
  private static int endOfOperator(String line, int start) {
    int at = skipDigits(line, start);
    String allowed = at > start ? "<>" : OPERATOR_CHARACTERS;
    if (at == line.length() || allowed.indexOf(line.charAt(at)) < 0 || opensGroup(line, at)) {
      return start;
    }
    if (line.startsWith(">&", at) || line.startsWith("<&", at)) {
      int end = skipDigits(line, at + 2);
      return line.startsWith("-", end) ? end + 1 : end;
    }
    for (String operator : LONG_OPERATORS) {
      if (line.startsWith(operator, at)) {
        return at + operator.length();
      }
    }
    return at + 1;
  }

  private static int endOfWord(String line, int start) {
    int depth = 0;
    char quote = 0;
    for (int at = start; at < line.length(); at++) {
      char c = line.charAt(at);
      if (c == '\\' && quote != '\'') {
        at++;
      } else if (quote != 0) {
        quote = c == quote ? 0 : quote;
      } else if (depth > 0) {
        depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      } else if (opensGroup(line, at)) {
        depth = 1;
        at++;
      } else if (c == '"' || c == '\'' || c == '`') {
        quote = c;
      } else if (isSpace(c) || OPERATOR_CHARACTERS.indexOf(c) >= 0) {
        return at;
      }
    }
    return line.length();
  }

  private static boolean opensGroup(String line, int at) {
    return SUBSTITUTION_STARTS.indexOf(line.charAt(at)) >= 0 && line.startsWith("(", at + 1);
  }

  private static int skipDigits(String line, int start) {
    int at = start;
    while (at < line.length() && line.charAt(at) >= '0' && line.charAt(at) <= '9') {
      at++;
    }
    return at;
  }

  private static boolean isSpace(char c) {
    return c == ' ' || c == '\t' || c == '\n';
  }
}
