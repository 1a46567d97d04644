package org.twinline.demo.apps;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each test is a whole sitting, because each costs a second JVM. */
class JavaReplTest {
  @TempDir Path folder;

  @Test
  void evaluatesCompletesAndExplains() {
    try (var app = new RunningApp(Example.JAVA, folder)) {
      app.type("int twice(int n) {\r\treturn n * 2;\r}\r")
          .shows("java> int twice(int n) {\n ...>   return n * 2;\n ...> }\nDefined twice(int)");
      app.type("twi\t21)\r").shows("java> twice(21)\nint $1 = 42");
      app.type("var a = \"日本\"; a.length()\r").shows("String a = \"日本\"\nint $2 = 2");
      app.type("a.toUp\t").shows("toUpperCase(").type("\t").shows("String.toUpperCase(Locale");
      app.type("\025a.sub\t").shows("String.subSequence(int");
      app.type("\025a = \"日\" + nope\r").shows("  a = \"日\" + nope\n             ^^^^");
      app.type("twice(1) / 0\r").shows("java.lang.ArithmeticException: / by zero");
      app.type("void early() { late(); }\r").shows("which still needs method late()");
      app.type("System.out.print(\"é\\033[2J\")\r").shows("\né^[[2J\njava>");
      app.type("/va\t\r").shows("java> /vars\nint $1 = 42");
      app.type("/nope\r").shows("There is no command /nope");
      app.type("/exit\r").ends();
    }
  }

  @Test
  void survivesEndlessLoopsAndExits() {
    String loop = "{ System.out.println(\"%s\".toUpperCase()); while (true) {} }\r";
    try (var app = new RunningApp(Example.JAVA, folder)) {
      app.type("int kept = 7\r" + loop.formatted("first")).shows("FIRST");
      app.terminal.send("\003");
      app.shows("Stopped.").type("kept + 1\r").shows(" = 8");
      app.type("System.exit(3)\r").shows("Starting afresh.");
      app.type("kept\r").shows("cannot find symbol");
      // Closing the terminal ends this one.
      app.type(loop.formatted("second")).shows("SECOND");
    }
  }
}
