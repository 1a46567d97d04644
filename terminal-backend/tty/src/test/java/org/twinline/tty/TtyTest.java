package org.twinline.tty;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.twinline.readline.terminal.TerminalSize;

/** Runs {@link Probe} in a JVM of its own on a pty, from a shell that never repairs the tty. */
@Timeout(60)
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs a Unix pty")
class TtyTest {
  private final String probe = Jvm.command(flags(), Probe.class);
  private PtyUser screen;
  private String modes;
  private String pid;

  /** Returns the JVM's flags. */
  String flags() {
    return "";
  }

  private void shell(String script) throws IOException {
    screen = new PtyUser(Jvm.shell(script));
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
            .formatted(setUp, probe));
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
    // One at a time: with no native code, the kernel's interrupt drops a key that is still unread.
    assertThat(screen.type("\3").after("key ")).isEqualTo("3");
    assertThat(screen.type("\7").await("INTERRUPT")).doesNotContain("key");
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
  void aJobThatStartsInTheBackgroundWaitsForTheForeground() throws Exception {
    shell(
        """
        set -m; echo "modes $(stty -g)"; stty -echo -icanon; %s &
        until ps -o stat= -p $! | grep -q T; do sleep 0.05; done
        stty echo icanon; fg; echo "status $?"; echo "modes $(stty -g)"
        """
            .formatted(probe));
    modes = screen.after("modes ");
    screen.await("interactive true");
    screen.type("Q");
    assertRestored(0);
  }

  @Test
  void closingReturnsAndRestoresTheModesWhileOutputIsStopped(@TempDir Path folder)
      throws Exception {
    shell("cd '%s'; stty -g >before; %s; stty -g >after".formatted(folder, probe));
    screen.await("interactive true");
    assertThat(screen.type("\23B").child.waitFor()).isZero();
    assertThat(folder.resolve("after")).hasSameTextualContentAs(folder.resolve("before"));
  }

  @Test
  void aNonBlockingTtyTakesALongTextWholeFromAnInterruptedThread() throws Exception {
    shell("perl -MFcntl -e 'fcntl(STDOUT, F_SETFL, O_NONBLOCK)'; " + probe);
    screen.await("interactive true\r\n");
    assertThat(screen.type("L").await("still interrupted true"))
        .isEqualTo(Probe.LONG_TEXT + "\r\n");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theLineDisciplineIsKept() throws Exception {
    shell("stty line 7; " + probe + "; stty -a");
    screen.await("interactive true");
    assertThat(screen.type("M").await("exit 0")).contains("line = 7;");
    assertThat(screen.type("Q").rest()).contains("line = 7;");
  }

  @Test
  void aPipeEndsAfterItHasBeenEmptyForAWhile() throws Exception {
    shell("{ read line </dev/tty; printf a; read line </dev/tty; } | " + probe);
    screen.await("interactive false");
    assertThat(screen.type("\r").after("key ")).isEqualTo("97");
    screen.type("\r").await("END");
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
    shell("exec " + probe);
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
    shell("read go; " + probe);
    screen.type("\na\n\4").await("interactive true\r\n");
    assertThat(screen.await("key 4\r\n")).isEqualTo("key 97\r\nkey 10\r\n");
  }

  @Test
  void aPipeIsNotInteractiveAndKeepsWhatWasNotRead() throws Exception {
    shell("printf aQrest | { " + probe + "; cat; }");
    assertThat(screen.after("interactive ")).isEqualTo("false");
    assertThat(screen.rest()).isEqualTo("key 97\r\nrest");
  }

  @Test
  void outputToAFileIsNotInteractiveAndGetsNoResetSequence(@TempDir Path folder) throws Exception {
    shell("cd '" + folder + "'; " + probe + " >log; cat log");
    assertThat(screen.type("a\r\4").after("interactive ")).isEqualTo("false");
    assertThat(screen.rest()).isEqualTo("key 97\r\nkey 10\r\nEND 80\r\n");
  }
}
