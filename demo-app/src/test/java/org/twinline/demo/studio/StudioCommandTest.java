package org.twinline.demo.studio;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.twinline.demo.Main;

class StudioCommandTest {
  @Test
  void withNoDisplayItSaysSoInOneLineAndRunsTheRepl(@TempDir Path folder) throws Exception {
    assumeTrue(System.getProperty("os.name").equals("Linux"));
    var builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName());
    builder.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY"));
    builder.redirectInput(Files.writeString(folder.resolve("in"), "6 * 7\n").toFile());
    Process process = builder.redirectError(folder.resolve("err").toFile()).start();
    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)).contains("42");
    assertThat(process.waitFor()).isZero();
    assertThat(Files.readAllLines(folder.resolve("err")))
        .filteredOn(line -> line.startsWith("twinline: "))
        .singleElement()
        .asString()
        .contains("no display");
  }

  @Test
  void anUnknownThemeListsTheKnownOnes() {
    var err = new StringWriter();
    assertThat(
            Main.run(
                new PrintWriter(new StringWriter()),
                new PrintWriter(err),
                "studio",
                "--theme",
                "pink"))
        .isEqualTo(2);
    assertThat(err.toString()).contains("no theme 'pink'", "solarized-dark");
  }
}
