package org.twinline.repl.internal.java;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.Highlighter;
import org.twinline.readline.TextStyle;
import org.twinline.repl.internal.OpenBrackets;

/** Colours Java by its tokens alone, so that it needs no compiler and suits unfinished code. */
final class JavaHighlighter implements Highlighter {
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<comment>"
              + OpenBrackets.COMMENT
              + ")|(?<text>"
              + OpenBrackets.QUOTED
              + ")"
              + "|(?<number>\\d[\\w.]*+)"
              + "|(?<name>\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*+)",
          Pattern.DOTALL);
  private static final Set<String> CONTEXTUAL_KEYWORDS =
      Set.of("var", "record", "yield", "sealed", "permits");

  static final TextStyle COMMENT = TextStyle.PLAIN.faint();
  static final TextStyle TEXT = TextStyle.PLAIN.foreground(TextStyle.Color.GREEN);
  static final TextStyle NUMBER = TextStyle.PLAIN.foreground(TextStyle.Color.YELLOW);
  static final TextStyle KEYWORD = TextStyle.PLAIN.foreground(TextStyle.Color.MAGENTA);
  static final TextStyle TYPE = TextStyle.PLAIN.foreground(TextStyle.Color.CYAN);

  @Override
  public List<Span> highlight(String line) {
    List<Span> spans = new ArrayList<>();
    for (Matcher token = TOKEN.matcher(line); token.find(); ) {
      TextStyle style = style(token);
      if (style != null) {
        spans.add(new Span(token.start(), token.end(), style));
      }
    }
    return spans;
  }

  private static @Nullable TextStyle style(Matcher token) {
    String name = token.group("name");
    if (name == null) {
      return token.start("comment") >= 0 ? COMMENT : token.start("text") >= 0 ? TEXT : NUMBER;
    }
    if (SourceVersion.isKeyword(name) || CONTEXTUAL_KEYWORDS.contains(name)) {
      return KEYWORD;
    }
    return Character.isUpperCase(name.codePointAt(0)) ? TYPE : null;
  }
}
