package org.twinline.tty;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinline.readline.terminal.TerminalSize;

/** Runs {@link Probe} in a JVM of its own on a pty, from a shell that never repairs the tty. */
@Timeout(60)
@EnabledOnOs({OS.LINUX, OS.MAC})
class TtyTest {
  private static final String PROBE =
      "\"$JAVA\" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC " + Probe.class.getName();

  private Screen screen;
  private String modes;
  private String pid;

  private void shell(String script) throws IOException {
    screen =
        new Screen(
            PtyProcess.builder("sh", "-c", script)
                .variable("JAVA", Path.of(System.getProperty("java.home"), "bin", "java") + "")
                .variable("CLASSPATH", System.getProperty("java.class.path")));
  }

  /** Starts the probe as a job. The shell shows the status and the modes each time it is back. */
  private void start(String setUp) throws IOException {
    shell(
        """
        report() { echo "status $?"; echo "modes $(stty -g)"; }
        set -m; trap : INT; %s
        report; %s
        report; read go; fg; report
        """
            .formatted(setUp, PROBE));
    modes = screen.after("modes ");
    pid = screen.after("ready ");
    assertThat(screen.after("interactive ")).isEqualTo("true");
  }

  private void kill(String signal) throws Exception {
    assertThat(new ProcessBuilder("sh", "-c", "kill -s " + signal + " " + pid).start().waitFor())
        .isZero();
  }

  private void assertRestored(int status) {
    assertThat(screen.after("status ")).isEqualTo("" + status);
    assertThat(screen.after("modes ")).isEqualTo(modes);
  }

  @AfterEach
  void hangUp() {
    screen.close();
  }

  @Test
  void rawModeKeepsTheUsersKeysAndFlowControlAndClosingRestoresAll() throws Exception {
    start("stty erase ^H intr ^G ixon 9600");
    assertThat(screen.type("K").after("erase ")).isEqualTo("8");
    assertThat(screen.type("\3\7").await("INTERRUPT")).isEqualTo("key 3\r\n");
    assertThat(screen.type("M").await("exit 0").split("\\s+"))
        .contains("-icanon", "-echo", "-icrnl", "isig", "ixon", "opost");
    screen.type("Q");
    assertRestored(0);
  }

  @ParameterizedTest
  @CsvSource({"TERM, 143", "HUP, 129"})
  void aFatalSignalRestoresTheTerminal(String signal, int status) throws Exception {
    start("");
    kill(signal);
    screen.await("<reset>");
    assertRestored(status);
  }

  @ParameterizedTest
  @CsvSource({"T, 1", "E, 5"})
  void anUncaughtExceptionOrAnExitRestoresTheTerminal(String key, int status) throws Exception {
    start("");
    screen.type(key).await("<reset>");
    assertRestored(status);
  }

  @Test
  void sigintInterruptsARead() throws Exception {
    start("");
    kill("INT");
    screen.await("INTERRUPT");
    screen.type("Q");
    assertRestored(0);
  }

  @Test
  void betweenReadsTheInterruptKeyEndsTheProgram() throws Exception {
    start("");
    screen.type("W").await("working");
    screen.type("\3");
    assertRestored(130);
  }

  @Test
  void betweenReadsTheInterruptKeyRunsAHandlerThatWasSet() throws Exception {
    start("");
    screen.type("H").await("working");
    screen.type("\3").await("handled");
    kill("TERM");
    assertRestored(143);
  }

  @Test
  void theInterruptKeyReachesAChildThatRunsInRawMode() throws Exception {
    start("");
    screen.type("S").await("slow");
    assertThat(screen.type("\3").after("exit ")).isEqualTo("130");
    screen.await("INTERRUPT");
    assertThat(screen.type("a").after("key ")).isEqualTo("97");
  }

  @Test
  void sigquitIsTheJvmsThreadDumpAndReadingGoesOn() throws Exception {
    start("");
    screen.type("\34").await("Full thread dump");
    screen.await("Metaspace");
    screen.type("Q");
    assertRestored(0);
  }

  @ParameterizedTest
  @CsvSource({"true", "false"})
  void suspendingHandsTheTerminalBackUntilFg(boolean byKey) throws Exception {
    start("");
    if (byKey) {
      screen.type("\32");
    } else {
      kill("TSTP");
    }
    assertThat(screen.after("modes ")).isEqualTo(modes);
    screen.child.resize(new TerminalSize(61, 20));
    screen.type("\r").await("back");
    assertThat(screen.after("RESIZE ")).isEqualTo("61");
    assertThat(screen.type("\r").after("key ")).isEqualTo("13");
    screen.type("Q");
    assertRestored(0);
  }

  @Test
  void withNoJobControlTheSuspendKeyComesStraightBack() throws Exception {
    shell("exec " + PROBE);
    screen.await("interactive");
    screen.type("\32").await("back");
    assertThat(screen.type("a").after("key ")).isEqualTo("97");
  }

  @Test
  void afterSigstopRawModeIsTakenBack() throws Exception {
    start("");
    kill("STOP");
    screen.after("modes ");
    screen.type("\n").await("RESIZE");
    assertThat(screen.type("\r").after("key ")).isEqualTo("13");
  }

  @Test
  void sigwinchReportsTheNewSize() throws Exception {
    start("");
    screen.child.resize(new TerminalSize(33, 9));
    assertThat(screen.after("RESIZE ")).isEqualTo("33");
  }

  @Test
  void aChildGetsTheVeryNextKey() throws Exception {
    start("");
    assertThat(screen.type("Cmine\n").after("child read ")).isEqualTo("mine");
    screen.await("back");
    assertThat(screen.type("a").after("key ")).isEqualTo("97");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void keysTypedBeforeTheStartAreKeptEvenTheEndOfFile() throws Exception {
    shell("read go; " + PROBE);
    screen.type("\na\n\4").await("interactive true\r\n");
    assertThat(screen.await("key 4\r\n")).isEqualTo("key 97\r\nkey 10\r\n");
  }

  @Test
  void aPipeIsNotInteractiveAndKeepsWhatWasNotRead() throws Exception {
    shell("printf aQrest | { " + PROBE + "; cat; }");
    assertThat(screen.after("interactive ")).isEqualTo("false");
    assertThat(screen.rest()).isEqualTo("key 97\r\nrest");
  }

  @Test
  void outputToAFileIsNotInteractiveAndGetsNoResetSequence(@TempDir Path folder) throws Exception {
    shell("cd '" + folder + "'; " + PROBE + " >log; cat log");
    assertThat(screen.type("a\r\4").after("interactive ")).isEqualTo("false");
    assertThat(screen.rest()).isEqualTo("key 97\r\nkey 10\r\nEND 80\r\n");
  }
}
