package org.twinline.readline.completion;

/** The ready-made ways to quote. */
final class BuiltInQuoting {
  static final Quoting NONE = new None();
  static final Quoting SHELL = new Shell();
  static final Quoting WINDOWS = new Windows();

  private BuiltInQuoting() {}

  private static final class None implements Quoting {
    @Override
    public String quote(String text, String openQuote) {
      return text;
    }

    @Override
    public String dequote(String text, String openQuote) {
      return text;
    }

    @Override
    public boolean isQuoted(CharSequence line, int index) {
      return false;
    }
  }

  private static final class Windows implements Quoting {
    /** What {@code cmd /?} lists as needing quotes, and the operators that end a word. */
    private static final String SPECIAL = " \t&()[]{}^=;!'+,`|<>";

    @Override
    public String quote(String text, String openQuote) {
      if (!openQuote.isEmpty() || text.chars().noneMatch(c -> SPECIAL.indexOf(c) >= 0)) {
        return text;
      }
      // A tilde is expanded only outside quotes, and programs take \" for a literal quote.
      int start = text.startsWith("~\\") || text.startsWith("~/") ? 1 : 0;
      int end = text.length();
      while (text.charAt(end - 1) == '\\') {
        end--;
      }
      return text.substring(0, start)
          + '"'
          + text.substring(start, end)
          + '"'
          + text.substring(end);
    }

    @Override
    public String dequote(String text, String openQuote) {
      return text.replace("\"", "");
    }

    @Override
    public boolean isQuoted(CharSequence line, int index) {
      boolean quoted = false;
      for (int at = 0; at < index; at++) {
        quoted ^= line.charAt(at) == '"';
      }
      return quoted || line.charAt(index) == '"';
    }

    @Override
    public boolean backslashEscapesQuote() {
      return false;
    }
  }

  private static final class Shell implements Quoting {
    private static final String SPECIAL = " \t\\\"'`$!&|;<>()[]{}*?=:@";
    private static final String SPECIAL_IN_DOUBLE_QUOTES = "\\\"`$";

    @Override
    public String quote(String text, String openQuote) {
      if (openQuote.equals("'")) {
        return text.replace("'", "'\\''");
      }
      String special = openQuote.isEmpty() ? SPECIAL : SPECIAL_IN_DOUBLE_QUOTES;
      var quoted = new StringBuilder();
      for (int i = 0; i < text.length(); i++) {
        char c = text.charAt(i);
        if (c == '\n' && openQuote.isEmpty()) {
          // After a backslash, a line break would vanish.
          quoted.append("'\n'");
        } else if (c == '!' && !openQuote.isEmpty()) {
          // Double quotes do not stop history expansion, and would keep a backslash before it.
          quoted.append(openQuote).append("\\!").append(openQuote);
        } else if (special.indexOf(c) >= 0
            || (i == 0 && openQuote.isEmpty() && startsSpecially(text))) {
          quoted.append('\\').append(c);
        } else {
          quoted.append(c);
        }
      }
      return quoted.toString();
    }

    @Override
    public String dequote(String text, String openQuote) {
      var plain = new StringBuilder();
      char quote = openQuote.isEmpty() ? 0 : openQuote.charAt(0);
      for (int i = 0; i < text.length(); i++) {
        char c = text.charAt(i);
        if (c == '\\' && quote != '\'') {
          if (++i < text.length()) {
            boolean stays = quote != 0 && SPECIAL_IN_DOUBLE_QUOTES.indexOf(text.charAt(i)) < 0;
            plain.append(stays ? "\\" : "").append(text.charAt(i));
          }
        } else if (quoteAfter(c, quote) != quote) {
          quote = quoteAfter(c, quote);
        } else {
          plain.append(c);
        }
      }
      return plain.toString();
    }

    @Override
    public boolean isQuoted(CharSequence line, int index) {
      char quote = 0;
      int at = 0;
      for (; at < index; at++) {
        if (line.charAt(at) == '\\' && quote != '\'') {
          at++;
        } else {
          quote = quoteAfter(line.charAt(at), quote);
        }
      }
      return at > index || quote != 0 || quoteAfter(line.charAt(index), quote) != 0;
    }

    /** The tilde of a path is meant to be expanded; that of a plain name is not. */
    private static boolean startsSpecially(String text) {
      return text.startsWith("#") || (text.startsWith("~") && !text.contains("/"));
    }

    private static char quoteAfter(char c, char quote) {
      if (quote != 0) {
        return c == quote ? 0 : quote;
      }
      return c == '"' || c == '\'' ? c : 0;
    }
  }
}
