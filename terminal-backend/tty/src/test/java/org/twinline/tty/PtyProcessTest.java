package org.twinline.tty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.twinline.readline.terminal.TerminalSize;

@Timeout(60)
@EnabledOnOs({OS.LINUX, OS.MAC})
class PtyProcessTest {
  @TempDir Path folder;

  private static PtyProcess.Builder sh(String script) {
    return PtyProcess.builder("sh", "-c", script);
  }

  private static String output(PtyProcess.Builder builder) throws IOException {
    try (var screen = new Screen(builder)) {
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
    try (var screen = new Screen(sh("echo last"))) {
      screen.child.waitFor();
      assertThat(screen.rest()).isEqualTo("last\r\n");
    }
  }

  @Test
  void aResizeReachesTheChild() throws Exception {
    String script = "trap 'stty size; exit' WINCH; stty size; while :; do sleep 0.05; done";
    try (var screen = new Screen(sh(script).size(new TerminalSize(33, 7)))) {
      screen.await("7 33\r\n");
      screen.child.resize(new TerminalSize(120, 40));
      assertThat(screen.rest()).isEqualTo("40 120\r\n");
    }
  }

  @Test
  void signalKeysWorkThoughTheJvmBlocksOne() throws Exception {
    for (var key : Map.of("\3", 130, "\34", 131).entrySet()) {
      try (var screen = new Screen(sh("ulimit -c 0; exec cat"))) {
        screen.type("ready\r").await("ready\r\nready\r\n");
        assertThat(screen.type(key.getKey()).child.waitFor()).isEqualTo(key.getValue());
      }
    }
  }

  @Test
  void aShellHasJobControl() throws Exception {
    try (var screen = new Screen(sh("set -m; cat; echo stopped; fg; echo status $?"))) {
      screen.type("a\r").await("a\r\na\r\n");
      screen.type("\32").await("stopped");
      assertThat(screen.type("\4").after("status ")).isEqualTo("0");
    }
  }

  @Test
  void closingEndsAReadAndAChildThatIgnoresTheHangUp() throws Exception {
    var screen = new Screen(sh("trap '' HUP; echo ready; exec sleep 100"));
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
