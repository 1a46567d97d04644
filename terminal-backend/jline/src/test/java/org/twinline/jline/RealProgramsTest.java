package org.twinline.jline;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.twinline.jline.Program.Editing;
import org.twinline.jline.programs.PicocliShell;
import org.twinline.jline.programs.SqlFunctions;

/** Released programs, unchanged, in a console: with JLine's editor, and with ours. */
class RealProgramsTest {
  @TempDir Path home;

  @ParameterizedTest
  @EnumSource
  void sqlline(Editing editing) throws Exception {
    String[] command = {"sqlline.SqlLine", "-u", "jdbc:h2:mem:t", "-n", "sa", "-p", ""};
    String prompt = "0: jdbc:h2:mem:t> ";
    try (var user = Program.start(home, "3.21.0", editing, command)) {
      user.isAt(prompt).types("select 6000 * 7;\r").sees("42000").isAt(prompt);
      user.types("!outputf\t").isAt(prompt + "!outputformat ").types("csv\r").isAt(prompt);
      user.types("select 5000\r").isAfter("semicolon> ").types("+ 5;\r").sees("'5005'");
      dropsALine(user, editing, prompt);

      user.types("create alias f for '" + SqlFunctions.class.getName() + ".announce';\r");
      user.sees("No rows affected").isAt(prompt);
      user.types("select max(f(x)) from system_range(1, 999999999999);\r");
      user.sees("the query is running").types("\3").sees("Statement was canceled");
      user.isAt(prompt).types("!quit\r");
      user.exitsWith(0);
    }
    assertThat(Files.readString(home.resolve(".sqlline/history"))).contains(":select 5000\\n+ 5;");
  }

  @ParameterizedTest
  @EnumSource
  void groovysh(Editing editing) throws Exception {
    String prompt = "groovy> ";
    try (var user = Program.start(home, "3.30.6", editing, "org.apache.groovy.groovysh.Main")) {
      user.isAt(prompt).types("answer = 6000 * 7\r").isAt(prompt).types("answer\r").sees("42000");
      user.isAt(prompt).types("Integer.toHexS\t").isAt(prompt + "Integer.toHexString(");
      user.types("answer)\r").sees("a410").isAt(prompt);
      user.types("[1, 2].sum {\r").isAt("add: }>   ").types("it * 1111 }\r").sees("3333");
      dropsALine(user, editing, prompt);

      user.types("println 'WAITING'.toLowerCase(); Thread.sleep(600000)\r").sees("waiting");
      user.types("\3").sees("sleep interrupted").isAt(prompt).types("\4");
      user.exitsWith(0);
    }
  }

  @ParameterizedTest
  @EnumSource
  void scala(Editing editing) throws Exception {
    String prompt = "scala> ";
    try (var user = Program.start(home, "3.27.1", editing, "dotty.tools.repl.Main", "-usejavacp")) {
      user.isAt(prompt).types("val answer = 6000 * 7\r").sees("val answer: Int = 42000");
      user.isAt(prompt).types("answer.toHexS\t").isAt(prompt + "answer.toHexString");
      // For a whole name, the completer prints its signature and calls widgets to redraw.
      user.types("\t").sees("def toHexString: String").isAt(prompt + "answer.toHexString");
      user.types("\r").sees("a410").isAt(prompt);
      user.types("List(1111,\r").isAt("     | ").types("2222).sum\r").sees("3333");
      // This Scala answers JLine's exception for Ctrl-C by quitting.
      startsALine(user, editing, prompt);
      user.types("\3");
      user.exitsWith(0);
    }
  }

  @ParameterizedTest
  @EnumSource
  void picocliShell(Editing editing) throws Exception {
    String prompt = "shell> ";
    try (var user = Program.start(home, "3.29.0", editing, PicocliShell.class.getName())) {
      user.isAt(prompt).types("gre\t").isAt(prompt + "greet ");
      user.types("--na\t").isAt(prompt + "greet --name=").sees("Whom to greet.");
      user.types("Ada\r").sees("Hello, Ada.");
      user.isAt(prompt)
          .types("greet --name 'A\r")
          .isAt("quote> ")
          .types("B'\r")
          .sees("Hello, A+B.");
      dropsALine(user, editing, prompt);
      user.types("hang\r").sees("hanging").types("\3").sees("stopped").isAt(prompt).types("\4");
      user.exitsWith(0);
    }
  }

  private static void dropsALine(User user, Editing editing, String prompt) {
    startsALine(user, editing, prompt);
    user.types("\3").isAt(prompt);
  }

  private static void startsALine(User user, Editing editing, String prompt) {
    user.isAt(prompt);
    if (editing == Editing.TWINLINE) {
      user.types(Program.INPUTRC_KEY).isAt(prompt + "from inputrc");
    } else {
      user.types("typed").isAt(prompt + "typed");
    }
  }
}
