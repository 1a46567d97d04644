package org.twinline.repl.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The brackets of a text in a language with C's quotes and comments, which may be unfinished.
 *
 * @param partners for each bracket that has one, the index of its partner
 * @param open the brackets that are not closed, the innermost last
 * @param inLiteral whether the text ends in a comment or a quote
 */
public record Brackets(Map<Integer, Integer> partners, List<Integer> open, boolean inLiteral) {
  /** Comments, text blocks, strings and characters. One that is not closed runs to its limit. */
  public static final String COMMENT = "//[^\\n]*+|/\\*.*?(?:\\*/|\\z)";

  public static final String QUOTED =
      "\"\"\"(?:[^\"\\\\]++|\\\\.?|\"(?!\"\"))*+(?:\"\"\")?"
          + "|\"(?:[^\"\\\\\\n]++|\\\\.?)*+\"?"
          + "|'(?:[^'\\\\\\n]++|\\\\.?)*+'?";

  private static final String OPENING = "([{";
  private static final String CLOSING = ")]}";
  private static final Pattern TOKEN =
      Pattern.compile(COMMENT + "|" + QUOTED + "|[()\\[\\]{}]", Pattern.DOTALL);

  public static Brackets scan(String text) {
    Map<Integer, Integer> partners = new HashMap<>();
    List<Integer> open = new ArrayList<>();
    boolean inLiteral = false;
    // A literal that is not closed takes in the extra space.
    for (Matcher token = TOKEN.matcher(text + " "); token.find(); ) {
      int at = token.start();
      int closing = CLOSING.indexOf(text.charAt(at));
      inLiteral = token.end() > text.length();
      if (OPENING.indexOf(text.charAt(at)) >= 0) {
        open.add(at);
      } else if (closing >= 0 && !open.isEmpty()) {
        int partner = open.remove(open.size() - 1);
        if (text.charAt(partner) == OPENING.charAt(closing)) {
          partners.put(partner, at);
          partners.put(at, partner);
        }
      }
    }
    return new Brackets(partners, open, inLiteral);
  }
}
