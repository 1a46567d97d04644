package org.twinline.repl.internal.java;

import static org.assertj.core.api.Assertions.assertThat;
import static org.twinline.repl.internal.java.JavaHighlighter.COMMENT;
import static org.twinline.repl.internal.java.JavaHighlighter.KEYWORD;
import static org.twinline.repl.internal.java.JavaHighlighter.NUMBER;
import static org.twinline.repl.internal.java.JavaHighlighter.TEXT;
import static org.twinline.repl.internal.java.JavaHighlighter.TYPE;

import org.junit.jupiter.api.Test;
import org.twinline.readline.Highlighter.Span;

class JavaHighlighterTest {
  private final JavaHighlighter highlighter = new JavaHighlighter();

  @Test
  void coloursEachKindOfToken() {
    assertThat(highlighter.highlight("new Foo(x1, 42, \"if \\\" //\") // int"))
        .containsExactly(
            new Span(0, 3, KEYWORD),
            new Span(4, 7, TYPE),
            new Span(12, 14, NUMBER),
            new Span(16, 26, TEXT),
            new Span(28, 34, COMMENT));
  }

  @Test
  void anOpenTokenRunsToTheEndHoweverLongItIs() {
    String body = "a\\n".repeat(50_000);
    assertThat(highlighter.highlight("\"" + body)).containsExactly(new Span(0, 150_001, TEXT));
    assertThat(highlighter.highlight("/*" + body)).containsExactly(new Span(0, 150_002, COMMENT));
  }
}
