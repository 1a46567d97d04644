package org.twinline.tty;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.twinline.readline.terminal.TerminalSize;

@Timeout(60)
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs a Unix pty")
class PtyProcessTest {
  @TempDir Path folder;

  private static PtyProcess.Builder sh(String script) {
    return PtyProcess.builder("sh", "-c", script);
  }

  private static String output(PtyProcess.Builder builder) throws IOException {
    try (var screen = new PtyUser(builder)) {
      return screen.rest();
    }
  }

  @Test
  void thePtyIsTheControllingTerminal() throws Exception {
    assertThat(output(sh("echo $TERM >/dev/tty; echo error >&2")))
        .isEqualTo("xterm-256color\r\nerror\r\n");
  }

  @Test
  void argumentsVariablesAndFolderArriveAsText() throws Exception {
    Path inner = Files.createDirectory(folder.resolve("é $x")).toRealPath();
    var builder =
        PtyProcess.builder("sh", "-c", "echo \"$1|$A|$HOME|$(pwd -P)\"", "sh", "漢; *")
            .environment(Map.of("A", "ü=1"))
            .directory(inner);
    assertThat(output(builder)).isEqualTo("漢; *|ü=1||" + inner + "\r\n");
  }

  @Test
  void theProgramIsFoundOnTheChildsPathEvenWithNoInterpreterLine() throws Exception {
    Path tool = Files.writeString(folder.resolve("tool"), "echo ran $1\n");
    var builder = PtyProcess.builder("tool", "it").variable("PATH", ".").directory(folder);
    assertThatIOException()
        .isThrownBy(builder::start)
        .withMessage("cannot run tool: permission denied");
    assertThat(tool.toFile().setExecutable(true)).isTrue();
    assertThat(output(builder)).isEqualTo("ran it\r\n");
  }

  @Test
  void whatCannotStartIsNamed() {
    assertThatIOException()
        .isThrownBy(PtyProcess.builder("no-such-command")::start)
        .withMessage("cannot run no-such-command: command not found");
    assertThatIOException()
        .isThrownBy(PtyProcess.builder(folder.toString())::start)
        .withMessageEndingWith("it is a folder");
    assertThatIOException()
        .isThrownBy(sh("true").directory(folder.resolve("gone"))::start)
        .withMessageContaining("there is no folder");
    assertThatIOException().isThrownBy(sh("echo \0")::start).withMessageContaining("NUL");
  }

  @Test
  void theStatusIsTheChildsOrItsSignals() throws Exception {
    try (var exits = sh("exit 7").start();
        var killed = sh("kill -TERM $$").start()) {
      assertThat(exits.waitFor()).isEqualTo(7);
      assertThat(killed.onExit().get().exitValue()).isEqualTo(143);
    }
  }

  @Test
  void outputOutlastsTheChild() throws Exception {
    try (var screen = new PtyUser(sh("echo last"))) {
      screen.child.waitFor();
      assertThat(screen.rest()).isEqualTo("last\r\n");
    }
  }

  @Test
  void aResizeReachesTheChild() throws Exception {
    String script = "trap 'stty size; exit' WINCH; stty size; while :; do sleep 0.05; done";
    try (var screen = new PtyUser(sh(script).size(new TerminalSize(33, 7)))) {
      screen.await("7 33\r\n");
      screen.child.resize(new TerminalSize(120, 40));
      assertThat(screen.rest()).isEqualTo("40 120\r\n");
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theSizeInPixelsFollowsTheCells() throws Exception {
    String show = "perl -e 'ioctl(STDIN, 0x5413, $size); print \"@{[unpack(q(S4), $size)]}\\n\"'";
    var builder =
        sh("stty -echo; %1$s; read a; %1$s; read a; %1$s".formatted(show)).cellSize(9, 20);
    try (var screen = new PtyUser(builder)) {
      assertThat(screen.after("")).isEqualTo("24 80 720 480");
      screen.child.resize(new TerminalSize(10, 5));
      assertThat(screen.type("\r").after("")).isEqualTo("5 10 90 100");
      screen.child.resize(new TerminalSize(4000, 5), 20, 30);
      assertThat(screen.type("\r").after("")).isEqualTo("5 4000 0 150");
    }
  }

  @Test
  void variablesKeepTheirBytesInAnyLocaleAndDescribeThePtyAlone() throws Exception {
    String script =
        "export LC_ALL=C ODD=$(printf 'g\\303\\274\\377') XTERM_VERSION=1 TERM_PROGRAM=x TMUX=y;"
            + " PATH=\"/$ODD:$PATH\"; ";
    try (var screen =
        new PtyUser(Jvm.shell(script + Jvm.command("", PrintVariables.class)), ISO_8859_1)) {
      assertThat(screen.rest().split("\\s+"))
          .contains("ODD=g\303\274\377", "COLORTERM=truecolor")
          .noneMatch(line -> line.matches("(XTERM_VERSION|TERM_PROGRAM|TMUX)=.*"));
    }
  }

  /** Shows the variables that a child gets. */
  static final class PrintVariables {
    public static void main(String[] arguments) throws IOException {
      PtyProcess.builder("env").start().getInputStream().transferTo(System.out);
    }
  }

  @Test
  void closingEndsAWriteToAChildThatDoesNotRead() throws Exception {
    var screen = new PtyUser(sh("stty raw -echo; echo ready; exec sleep 100"));
    screen.await("ready");
    var write = new FutureTask<>(() -> screen.type("x".repeat(1 << 20)));
    new Thread(write).start();
    screen.close();
    assertThatThrownBy(write::get).hasCauseInstanceOf(IOException.class);
  }

  @Test
  void signalKeysWorkThoughTheJvmBlocksOne() throws Exception {
    for (var key : Map.of("\3", 130, "\34", 131).entrySet()) {
      try (var screen = new PtyUser(sh("ulimit -c 0; exec cat"))) {
        screen.type("ready\r").await("ready\r\nready\r\n");
        assertThat(screen.type(key.getKey()).child.waitFor()).isEqualTo(key.getValue());
      }
    }
  }

  @Test
  void aShellHasJobControl() throws Exception {
    try (var screen = new PtyUser(sh("set -m; cat; echo stopped; fg; echo status $?"))) {
      screen.type("a\r").await("a\r\na\r\n");
      screen.type("\32").await("stopped");
      assertThat(screen.type("\4").after("status ")).isEqualTo("0");
    }
  }

  @Test
  void closingEndsAReadAndAChildThatIgnoresTheHangUp() throws Exception {
    var screen = new PtyUser(sh("trap '' HUP; echo ready; exec sleep 100"));
    screen.await("ready\r\n");
    var read = new FutureTask<>(screen::rest);
    new Thread(read).start();
    screen.close();
    assertThat(read.get()).isEmpty();
    assertThat(screen.child.waitFor()).isEqualTo(137);
  }

  @Test
  void aProcessLeftBehindDoesNotHoldTheOutputOpen() throws Exception {
    String pid = output(sh("trap '' HUP; sleep 100 & echo $!")).strip();
    assertThat(ProcessHandle.of(Long.parseLong(pid)).orElseThrow().destroy()).isTrue();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theChildInheritsNoDescriptor() throws Exception {
    assertThat(output(sh("ls -1 /proc/$$/fd; true"))).isEqualTo("0\r\n1\r\n2\r\n");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void twoHundredRunsLeaveNothingBehind() throws Exception {
    output(sh("true"));
    int descriptors = new File("/proc/self/fd").list().length;
    for (int i = 0; i < 200; i++) {
      PtyProcess child = sh(i % 2 == 0 ? "echo hello" : "exec cat").start();
      if (i % 2 == 0) {
        child.getInputStream().readAllBytes();
      } else {
        child.close();
      }
      child.waitFor();
      assertThat(Path.of("/proc/" + child.pid())).doesNotExist();
      assertThatIOException().isThrownBy(PtyProcess.builder("no-such-command")::start);
    }
    assertThat(new File("/proc/self/fd").list()).hasSizeLessThanOrEqualTo(descriptors);
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (thread.getName().startsWith("twinline-pty")) {
        thread.join();
      }
    }
  }
}
