package org.twinline.jline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.nio.file.Path;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.twinline.console.Console;
import org.twinline.readline.Readline;
import org.twinline.readline.terminal.Terminal;
import org.twinline.readline.terminal.TerminalInput;
import org.twinline.readline.terminal.TerminalSize;
import org.twinline.tty.PtyProcess;

/** JLine's system terminal on a real pty, found as {@code Tty.system()} finds it on Windows. */
@Timeout(60)
@EnabledOnOs({OS.LINUX, OS.MAC})
class SystemConsoleTest {
  @Test
  void hearsKeysAndSignalsAndRestoresTheTerminalWhenTerminated() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    var builder =
        PtyProcess.builder(
                "sh", "-c", "stty -g; \"$@\"; stty -g", "sh", java, Probe.class.getName())
            .variable("CLASSPATH", System.getProperty("java.class.path"));
    try (PtyProcess child = builder.start()) {
      BufferedReader screen = child.inputReader(UTF_8);
      String modes = screen.readLine();
      String line = screen.readLine();
      while (!line.startsWith("pid ")) {
        line = screen.readLine(); // The JVM may warn of native access.
      }
      child.getOutputStream().write(new byte[] {3, 0});
      assertThat(screen.readLine()).isEqualTo("INTERRUPT");
      assertThat(screen.readLine()).isEqualTo("0");
      child.resize(new TerminalSize(50, 9));
      assertThat(screen.readLine()).isEqualTo("RESIZE");
      ProcessHandle.of(Long.parseLong(line.substring(4))).orElseThrow().destroy();
      assertThat(screen.lines().toList()).contains("farewell").endsWith(modes);
    }
  }

  @Test
  void betweenReadsCtrlCRunsTheShutdownHooksAndAChildGetsTheKeys() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    var builder =
        PtyProcess.builder(java, BetweenReads.class.getName())
            .variable("CLASSPATH", System.getProperty("java.class.path"));
    try (var console = new Console();
        PtyProcess child = builder.start()) {
      console.attach(child.getInputStream(), child.getOutputStream(), child::resize);
      var user = new User(console);
      user.isAt("> ").types("\r").isAt("child: ").types("keys\r").sees("child got keys");
      user.sees("working").types("\3").sees("hook ran");
      assertThat(child.waitFor()).isEqualTo(130);
    }
  }

  /** Reads a line, runs a child, and then works for ever. */
  static final class BetweenReads {
    public static void main(String[] arguments) throws Exception {
      Runtime.getRuntime().addShutdownHook(new Thread(() -> System.out.println("hook ran")));
      Readline.builder(JLineTerminal.system()).withoutInputrc().open().readLine("> ");
      new ProcessBuilder("sh", "-c", "printf 'child: '; read x; echo child got $x")
          .inheritIO()
          .start()
          .waitFor();
      System.out.println("working");
      Thread.currentThread().join();
    }
  }

  /** Reports each input. */
  static final class Probe {
    public static void main(String[] arguments) throws InterruptedException {
      Terminal terminal = ServiceLoader.load(Terminal.class).findFirst().orElseThrow();
      terminal.enterRawMode("farewell\n");
      System.out.println("pid " + ProcessHandle.current().pid());
      for (TerminalInput input;
          (input = terminal.read(1, Terminal.FOREVER)) != TerminalInput.Signal.END; ) {
        System.out.println(input instanceof TerminalInput.Bytes key ? key.bytes()[0] : input);
      }
    }
  }
}
