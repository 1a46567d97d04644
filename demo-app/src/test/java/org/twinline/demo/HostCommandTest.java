package org.twinline.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.twinline.console.Console;
import org.twinline.demo.window.VirtualDisplay;
import org.twinline.tty.PtyProcess;

@Timeout(300)
class HostCommandTest {
  private static final String PLAIN =
      """
      public class Plain {
        public static void main(String[] arguments) throws Exception {
          System.out.print(String.join("+", arguments) + "? ");
          String line = new java.util.Scanner(System.in).nextLine();
          boolean alone = Plain.class.getClassLoader().getResource("picocli/CommandLine.class") == null;
          Thread main = Thread.currentThread();
          new Thread(() -> {
            try { main.join(); } catch (InterruptedException e) { return; }
            System.out.println("[" + line + "] " + alone);
          }).start();
          throw new IllegalStateException("on purpose");
        }
      }
      """;

  private static final String ON_JLINE =
      """
      import java.nio.file.*;
      import org.jline.reader.*;
      import org.jline.terminal.*;
      public class OnJLine {
        public static void main(String[] arguments) throws Exception {
          Path log = Path.of(arguments[0]);
          var interrupted = new java.util.concurrent.CountDownLatch(1);
          Terminal terminal = TerminalBuilder.builder().signalHandler(signal -> {
            if (signal == Terminal.Signal.INT) { interrupted.countDown(); }
          }).build();
          LineReader reader = LineReaderBuilder.builder().terminal(terminal).build();
          Files.createFile(Path.of(log + reader.readLine("> ")));
          String line = reader.readLine("> ");
          Files.writeString(log, line + " on " + terminal.getName());
          interrupted.await();
          System.exit(7);
        }
      }
      """;

  @TempDir static Path folder;

  @BeforeAll
  static void compile() throws Exception {
    Path plain = Files.writeString(folder.resolve("Plain.java"), PLAIN);
    Path onJLine = Files.writeString(folder.resolve("OnJLine.java"), ON_JLINE);
    Files.writeString(folder.resolve("inputrc"), "\"q\": \"macro\"\n");
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", plain.toString(), onJLine.toString()))
        .isZero();
  }

  @Test
  void aMissingClassOrMainMethodIsNamed() {
    Invocation missing = Invocation.of("host", "--class-path", folder.toString(), "--", "Absent");
    assertThat(missing.status()).isEqualTo(2);
    assertThat(missing.err()).contains("there is no class Absent on the class path");
    assertThat(Invocation.of("host", "--class-path", ".", "java.lang.String").err())
        .contains("java.lang.String has no method public static void main");
  }

  @Test
  void onTheTtyAPlainProgramGetsEditedLinesAndEndsAsItWouldAlone() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    var command = new ArrayList<>(List.of(java, "-XX:TieredStopAtLevel=1", Main.class.getName()));
    command.addAll(List.of("host", "--ui", "tty", "--readline", "--class-path", folder.toString()));
    command.addAll(List.of("Plain", "--help", "b"));
    var builder =
        PtyProcess.builder(command.toArray(String[]::new))
            .variable("CLASSPATH", System.getProperty("java.class.path"))
            .variable("INPUTRC", folder.resolve("inputrc").toString());
    try (var console = new Console();
        PtyProcess child = builder.start()) {
      var output = new StringBuffer();
      console.onOutput(bytes -> output.append(new String(bytes)));
      var attachment =
          console.attach(child.getInputStream(), child.getOutputStream(), child::resize);
      // The editor turns bracketed paste on as it starts to read.
      await(() -> output.indexOf("\033[?2004h") >= 0 || !child.isAlive());
      console.type("!\1q\r");
      assertThat(child.waitFor()).isEqualTo(1);
      attachment.finished().get();
      assertThat(output)
          .contains("--help+b? ", "IllegalStateException: on purpose", "[macro!] true");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"swing", "fx"})
  void inAWindowAJLineProgramGetsOurEditorAndItsCtrlC(String toolkit) throws Exception {
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> Path.of(entry).getFileName().toString().startsWith("jline-"))
            .collect(Collectors.joining(File.pathSeparator, folder + File.pathSeparator, ""));
    Path log = folder.resolve(toolkit + ".log");
    try (var display = new VirtualDisplay()) {
      Process host =
          display.twinline(
              folder.resolve(toolkit + ".out"),
              Map.of("INPUTRC", folder.resolve("inputrc").toString()),
              "host",
              "--ui=" + toolkit,
              "--readline",
              "--class-path=" + classPath,
              "--",
              "OnJLine",
              log.toString());
      display.enterWindow();
      // Until the program's first read, keys are edited for System.in and handed over as text.
      display.keys(List.of("x", "Return"));
      await(() -> Files.exists(Path.of(log + "x")) || !host.isAlive());
      display.keys(List.of("b", "ctrl+a", "q", "Return"));
      await(() -> log.toFile().length() > 0 || !host.isAlive());
      assertThat(log).hasContent("macrob on Twinline");
      display.keys(List.of("ctrl+c"));
      assertThat(host.waitFor()).isEqualTo(7);
    }
  }

  private static void await(BooleanSupplier condition) {
    while (!condition.getAsBoolean()) {
      assertThat(Thread.currentThread().isInterrupted()).as("timed out").isFalse();
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(10));
    }
  }
}
