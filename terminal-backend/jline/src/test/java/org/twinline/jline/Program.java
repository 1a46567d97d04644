package org.twinline.jline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.twinline.console.Console;
import org.twinline.jline.programs.InConsole;

/** A JLine program in a console in another JVM, which has one chosen version of JLine. */
final class Program extends User implements AutoCloseable {
  /** The user's inputrc binds this key, so it shows which editor reads. */
  static final String INPUTRC_KEY = "\030!";

  enum Editing {
    JLINE,
    TWINLINE
  }

  private final Process process;

  private Program(Console screen, Process process) {
    super(screen, keys -> send(process, keys));
    this.process = process;
  }

  static Program start(Path home, String jline, Editing editing, String... mainAndArguments)
      throws IOException {
    List<String> command = java(home, jline, InConsole.class.getName());
    command.add(editing.name());
    command.addAll(List.of(mainAndArguments));
    var builder = new ProcessBuilder(command).directory(home.toFile()).redirectErrorStream(true);
    Path inputrc = Files.writeString(home.resolve(".inputrc"), "\"\\C-x!\": \"from inputrc\"\n");
    builder.environment().put("INPUTRC", inputrc.toString());
    builder.environment().put("TERM", "xterm-256color");
    builder.environment().remove("JAVA_TOOL_OPTIONS"); // The JVM would announce it on the screen.
    Process process = builder.start();
    var screen = new Console(InConsole.TYPE, InConsole.SIZE);
    var copier = new Thread(() -> copy(process, screen));
    copier.setDaemon(true);
    copier.start();
    return new Program(screen, process);
  }

  /** Returns the command that runs a class with the tests' class path, but another JLine. */
  static List<String> java(Path home, String jline, String main) {
    Path jar = Path.of("target", "jline", "jline-" + jline + ".jar").toAbsolutePath();
    assertThat(jar).exists();
    String classPath =
        Stream.concat(
                Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                    .filter(entry -> !entry.replace('\\', '/').contains("/org/jline/")),
                Stream.of(jar.toString()))
            .collect(Collectors.joining(File.pathSeparator));
    return new ArrayList<>(
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-Dfile.encoding=UTF-8",
            "-Duser.home=" + home,
            "-cp",
            classPath,
            main));
  }

  private static void copy(Process process, Console screen) {
    byte[] block = new byte[8192];
    try {
      for (int count; (count = process.getInputStream().read(block)) >= 0; ) {
        screen.feed(block, 0, count);
      }
    } catch (IOException ended) {
      screen.feed(ended.toString());
    }
  }

  private static void send(Process process, String keys) {
    try {
      process.getOutputStream().write(keys.getBytes(UTF_8));
      process.getOutputStream().flush();
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }

  void exitsWith(int status) throws InterruptedException {
    until("the program's end", () -> !process.isAlive());
    assertThat(process.waitFor(1, TimeUnit.MINUTES)).isTrue();
    assertThat(process.exitValue()).as(String.join("\n", rows())).isEqualTo(status);
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
    console.close();
  }
}
