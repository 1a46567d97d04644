package org.twinline.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.twinline.readline.Environment;
import org.twinline.testkit.Typist;

/** A folder of files, and typists whose editors work in it. */
abstract class ShellFixture {
  @TempDir Path folder;
  final Map<String, String> variables = new HashMap<>();
  Shell shell;

  @BeforeEach
  void layOut() throws IOException {
    Files.createDirectory(folder.resolve("src"));
    for (String name : List.of("src/Main.java", "my file", "foo.c", "foo.o")) {
      Files.createFile(folder.resolve(name));
    }
  }

  Typist typist() {
    return typist(Shell.builder());
  }

  Typist typist(ShellBuilder builder) {
    Typist typist = new Typist().history("tar xf /tmp/a.tar.gz", "echo one two");
    typist.editor().setEnvironment(new Environment(variables, folder, folder));
    shell = builder.install(typist.readline());
    return typist.inputrc(
        "\"\\C-xa\": alias-expand-line",
        "\"\\C-xh\": history-and-alias-expand-line",
        "\"\\C-xm\": magic-space",
        "\"\\C-xd\": dabbrev-expand");
  }

  String script(String name, String body) throws IOException {
    assumeTrue(
        !OS.WINDOWS.isCurrentOs() && Files.isExecutable(Path.of("/bin/sh")), "needs a POSIX shell");
    Path file = Files.writeString(folder.resolve(name), "#!/bin/sh\n" + body + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
    return file.toString();
  }
}
