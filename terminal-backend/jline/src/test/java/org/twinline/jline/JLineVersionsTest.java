package org.twinline.jline;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.twinline.console.Console;
import org.twinline.jline.Program.Editing;
import org.twinline.jline.programs.Echo;
import org.twinline.tty.PtyProcess;

/** The oldest and the newest JLine, and the last of version 3. */
class JLineVersionsTest {
  @TempDir Path home;

  static List<String> versions() {
    return List.of("3.21.0", "3.30.6", System.getProperty("jline.version"));
  }

  @ParameterizedTest
  @MethodSource("versions")
  void bothEditorsRunInAConsole(String version) throws Exception {
    for (Editing editing : Editing.values()) {
      try (var user = Program.start(home, version, editing, Echo.class.getName())) {
        user.isAt("> ").types("ap\t").isAt("> apple\\ pie ").types("\r").sees("[apple pie ]");
        user.isAt("> ").types("'é\r").isAt("quote> ").types("\033[200~ü😀\033[201~'\r");
        user.sees("['é+ü😀']").isAt("> ").types("half").isAt("> half").types("\3");
        user.sees("dropped half").isAt("> ").types("\4");
        user.exitsWith(0);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("versions")
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void ourEditorRunsOnJLinesSystemTerminal(String version) throws Exception {
    String[] command =
        Program.java(home, version, Echo.OnTty.class.getName()).toArray(String[]::new);
    try (var console = new Console();
        var child = PtyProcess.builder(command).variable("INPUTRC", "/dev/null").start()) {
      console.attach(child.getInputStream(), child.getOutputStream(), child::resize);
      var user = new User(console);
      user.isAt("reader> ").types("two\1one \r").sees("[one two]");
      user.isAt("readline> ").types("four\1three \r").sees("[three four]");
    }
  }

  @Test
  void anOlderJLineIsRefusedByName() throws Exception {
    try (var user = Program.start(home, "3.20.0", Editing.JLINE, Echo.class.getName())) {
      user.sees("needs JLine 3.21 or later").sees("has JLine 3.20.0");
      user.exitsWith(1);
    }
  }
}
