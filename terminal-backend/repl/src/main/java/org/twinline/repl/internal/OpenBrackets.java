package org.twinline.repl.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The brackets that are open at the end of a text, in a language with C's quotes and comments.
 *
 * @param open their indexes, the innermost last
 * @param inLiteral whether the text ends in a comment or a quote
 */
public record OpenBrackets(List<Integer> open, boolean inLiteral) {
  /** The pattern of a comment, also of one that is not closed. */
  public static final String COMMENT = "//[^\\n]*+|/\\*.*?(?:\\*/|\\z)";

  /** The same for a text block, a string and a character. */
  public static final String QUOTED =
      "\"\"\"(?:[^\"\\\\]++|\\\\.?|\"(?!\"\"))*+(?:\"\"\")?"
          + "|\"(?:[^\"\\\\\\n]++|\\\\.?)*+\"?"
          + "|'(?:[^'\\\\\\n]++|\\\\.?)*+'?";

  private static final Pattern TOKEN =
      Pattern.compile(COMMENT + "|" + QUOTED + "|(?<in>[(\\[{])|(?<out>[)\\]}])", Pattern.DOTALL);

  public static OpenBrackets scan(String text) {
    List<Integer> open = new ArrayList<>();
    boolean inLiteral = false;
    // A literal that is not closed takes in the extra space.
    for (Matcher token = TOKEN.matcher(text + " "); token.find(); ) {
      inLiteral = token.end() > text.length();
      if (token.start("in") >= 0) {
        open.add(token.start());
      } else if (token.start("out") >= 0 && !open.isEmpty()) {
        open.remove(open.size() - 1);
      }
    }
    return new OpenBrackets(open, inLiteral);
  }
}
