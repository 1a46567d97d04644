package org.twinline.repl.internal.java;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class JavaDocsTest {
  @Test
  void markupBecomesPlainLines() {
    String javadoc =
        """
         Sorts a {@code List<T>} &amp; more, as {@link #sort(int, int)} and
         {@linkplain Arrays#fill(int[], int) its {@code twin}} do.
         <ul><li>one <li> <em>two</em></ul>
         <pre>{@code
         if (a < b) {
           @Mark swap();
         }
         }</pre>
         @param <T> the type
         @return $1
         @see Other
             for more
         @throws Error always
        """;
    assertThat(JavaDocs.plain(javadoc).lines())
        .containsExactly(
            "Sorts a List<T> & more, as sort(int, int) and its twin do.",
            "- one",
            "- two",
            " if (a < b) {",
            "   @Mark swap();",
            " }",
            "T: the type",
            "Returns $1",
            "Throws Error always");
  }
}
