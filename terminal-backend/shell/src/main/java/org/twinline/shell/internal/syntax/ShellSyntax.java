package org.twinline.shell.internal.syntax;

/** The stretches of a shell's text that hold together: escapes, quotes and substitutions. */
public final class ShellSyntax {
  /** The characters that separate words unless they are quoted. */
  public static final String METACHARACTERS = " \t\n;&|()<>";

  private ShellSyntax() {}

  /**
   * Returns the index after the character, escape, quotation or substitution that starts at an
   * index. It is greater than the text's length if that is never closed.
   */
  public static int skip(String text, int at) {
    return switch (text.charAt(at)) {
      case '\\' -> Math.min(at + 2, text.length());
      case '\'' -> after(text.indexOf('\'', at + 1), text);
      case '"', '`' -> skipQuotation(text, at);
      case '$' ->
          text.startsWith("(", at + 1) || text.startsWith("{", at + 1)
              ? skipBrackets(text, at + 1)
              : at + 1;
      default -> at + 1;
    };
  }

  private static int after(int closing, String text) {
    return (closing < 0 ? text.length() : closing) + 1;
  }

  private static int skipQuotation(String text, int start) {
    char quote = text.charAt(start);
    int at = start + 1;
    while (at < text.length() && text.charAt(at) != quote) {
      char c = text.charAt(at);
      at = c == '\\' || (quote == '"' && c != '\'') ? skip(text, at) : at + 1;
    }
    return at + 1;
  }

  /** Returns the index after the parenthesis or brace that closes the one at an index. */
  static int skipBrackets(String text, int start) {
    char open = text.charAt(start);
    char close = open == '(' ? ')' : '}';
    int depth = 0;
    for (int at = start; at < text.length(); at = skip(text, at)) {
      char c = text.charAt(at);
      depth += c == open ? 1 : c == close ? -1 : 0;
      if (depth == 0) {
        return at + 1;
      }
    }
    return text.length() + 1;
  }

  /** Returns the index of the first unquoted one of some characters, or else the text's length. */
  public static int find(String characters, String text, int from) {
    int at = from;
    while (at < text.length() && characters.indexOf(text.charAt(at)) < 0) {
      at = skip(text, at);
    }
    return Math.min(at, text.length());
  }

  /** Returns whether an ampersand or a bar at an index belongs to a redirection. */
  public static boolean isInRedirection(String text, int at) {
    return "&|".indexOf(text.charAt(at)) >= 0
        && (text.startsWith(">", at - 1)
            || text.startsWith("<&", at - 1)
            || text.startsWith("&>", at));
  }

  /** Returns the index after the variable's name that starts at an index, if one does. */
  public static int endOfName(String text, int start) {
    int at = start;
    while (at < text.length()) {
      char c = text.charAt(at);
      if (c >= 0x80
          || !(c == '_' || Character.isLetter(c) || (at > start && Character.isDigit(c)))) {
        break;
      }
      at++;
    }
    return at;
  }
}
