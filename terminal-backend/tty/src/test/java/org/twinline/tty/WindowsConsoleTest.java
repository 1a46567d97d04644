package org.twinline.tty;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@link Tty#system} on Windows, in a JVM that has a console of its own. */
@Timeout(60)
@EnabledOnOs(OS.WINDOWS)
class WindowsConsoleTest {
  private static final String ECHO = Echo.class.getName();
  private static final String PROBE = WindowsProbe.class.getName();

  @TempDir Path folder;
  private ConPtyUser user;

  private ConPtyUser start(PtyProcess.Builder program) throws IOException {
    user = new ConPtyUser(program);
    return user;
  }

  @AfterEach
  void hangUp() {
    if (user != null) {
      user.close();
    }
  }

  @Test
  void theReadmesProgramEditsALine() throws Exception {
    start(Jvm.direct(ECHO)).await(">");
    assertThat(user.type("wörd\033[Dl\1hello \r").await("(11)"))
        .contains("> hello wörld\nread: hello wörld");
    user.await("(11)\n>");
    assertThat(user.type("\4").child.waitFor()).isZero();
  }

  @Test
  void textBeforeThePromptStays() throws Exception {
    start(Jvm.direct(ECHO, "Name: ")).await("Name:");
    user.type("x\r").await("(1)\nName:");
    assertThat(user.type("Al\1\13Bo\r").await("(2)")).contains("\nName: Bo\nread: Bo");
  }

  @Test
  void ctrlCAltAltGrSurrogatesAndModifiersArriveAsWindowsReportsThem() throws Exception {
    Path inputrc = Files.writeString(folder.resolve("inputrc"), "\"\\e[3;5~\": kill-word\n");
    start(Jvm.direct(PROBE, "keys").variable("INPUTRC", inputrc.toString()));
    assertThat(user.rest()).contains("first Interrupted", "second one @smile.");
  }

  @Test
  void aChildGetsTheVeryNextKey() throws Exception {
    assertThat(start(Jvm.direct(PROBE, "child")).rest())
        .contains("we read mine", "child read theirs");
  }

  @Test
  void betweenReadsCtrlCRunsAHandlerThatWasSet() throws Exception {
    assertThat(start(Jvm.direct(PROBE, "handler")).rest()).endsWith("handled");
  }

  @ParameterizedTest
  @CsvSource({"exit, 5", "ctrl-c, 130"})
  void theModesAreRestoredOnEveryExit(String task, int status) throws Exception {
    assertThat(start(Jvm.direct(PROBE, "compare-modes", task)).rest())
        .endsWith("status " + status + ", restored true.");
  }

  @Test
  void withNoNativeCodeTheConsoleEditsTheLine() throws Exception {
    start(Jvm.direct("-Djline.tmpdir=" + folder.resolve("missing"), ECHO)).await(">");
    user.type("one\r").await("(3)\n>");
    assertThat(user.type("four\r").await("(4)\n>"))
        .endsWith("> one\nread: one (3)\n> four\nread: four (4)\n>")
        .doesNotContain("WARNING");
  }

  @Test
  void redirectedStreamsAreLinesOfUtf8() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    var builder = new ProcessBuilder(java, "-XX:TieredStopAtLevel=1", ECHO);
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    Process process = builder.start();
    process.getOutputStream().write("grüße\r\n".getBytes(UTF_8));
    process.getOutputStream().flush();
    var output = process.inputReader(UTF_8);
    assertThat(output.readLine()).isEqualTo("read: grüße (5)");
    process.getOutputStream().write("last".getBytes(UTF_8));
    process.getOutputStream().close();
    assertThat(output.lines()).containsExactly("read: last (4)");
  }
}
