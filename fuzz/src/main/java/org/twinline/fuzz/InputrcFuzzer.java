package org.twinline.fuzz;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.twinline.readline.Environment;
import org.twinline.readline.inputrc.Diagnostic;
import org.twinline.readline.inputrc.Inputrc;
import org.twinline.readline.inputrc.InputrcText;
import org.twinline.readline.keymap.Keymaps;
import org.twinline.readline.settings.Settings;

/** No init file makes the parser throw, and no diagnostic holds a control character. */
public final class InputrcFuzzer {
  private InputrcFuzzer() {}

  public static void fuzzerTestOneInput(byte[] data) throws IOException {
    // In an empty file system of its own, an $include can reach nothing.
    Path root = Scratch.emptyFileSystem().getPath("/");
    var inputrc =
        new Inputrc(
            Keymaps.standard(),
            new Settings(),
            new Environment(Map.of(), root, root),
            "fuzz",
            "xterm",
            Set.of("abort"));
    for (Diagnostic problem : inputrc.parse(InputrcText.decode(data).text(), "fuzz")) {
      if (problem.toString().chars().anyMatch(Character::isISOControl)) {
        throw new AssertionError("A control character in " + problem);
      }
    }
  }
}
