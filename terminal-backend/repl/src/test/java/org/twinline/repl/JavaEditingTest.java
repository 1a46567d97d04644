package org.twinline.repl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JavaEditingTest {
  @TempDir Path folder;

  @Test
  void tabKnowsWhatTheSameEntryDefines() {
    try (var repl = RunningRepl.java(folder, java -> java)) {
      repl.type("int twice(int n) { return n * 2; } twi\t").shows("} twice(");
      repl.shows("\nint twice(int n)").type("21)\r").shows("int $1 = 42\njava>");
      repl.type("var word = \"abc\"; word.isBl\t")
          .shows("word.isBlank()")
          .type("\r")
          .shows(" = false");
      repl.type("class Square { int side; } int area(Square s) { return s.si\t")
          .shows("return s.side");
      repl.pressCtrlC().enter("1", " = 1");
      repl.type("int factorial(int n) { return n * facto\t").shows("n * factorial(");
    }
  }

  @Test
  void rowsAreIndentedAndAMenuOffersNames() {
    try (var repl = RunningRepl.java(folder, java -> java.bind("text", "abc"))) {
      repl.enter(
          "void f() {\rif (true) {\rf();\r}\r}",
          "   2>   if (true) {\n   3>     f();\n   4>   }\n   5> }");
      repl.type("text.sub\t").shows("String.subSequence(int").shows("String.substring(int");
      repl.type("s").await("one candidate", () -> !repl.screen().contains("subSequence"));
      repl.type("\t").shows("text.substring(").pressCtrlC().enter("2", " = 2");
      assertThat(repl.screen()).doesNotContain("substring");
      repl.type("Math.floorDiv(").shows("\nint Math.floorDiv(int");
      repl.type("7, 2)").await("no signature", () -> !repl.screen().contains("int Math"));
      repl.type("\r").shows(" = 3").type("/cla").shows("/classpath");
      repl.type("\025/op\t").shows("/open").pressCtrlC();

      repl.enter("/doc text.strip", "\nString String.strip()")
          .enter("/doc nope", "Nothing is known");
    }
  }

  @Test
  void theJdksOwnJavadocIsBesideItsCandidates() {
    assumeTrue(
        Files.exists(Path.of(System.getProperty("java.home"), "lib/src.zip")),
        "needs the JDK's sources");
    try (var repl = RunningRepl.java(folder, java -> java)) {
      repl.type("\"\".is\t").shows("boolean String.isEmpty() - Returns true if");
    }
  }
}
