package org.twinline.readline.history;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A history file in a folder of its own. A test fails if it leaves a reported failure. */
abstract class HistoryFixture {
  static final Instant THEN = Instant.ofEpochSecond(1_700_000_000);

  @TempDir Path folder;
  Path file;
  final List<String> failures = new ArrayList<>();

  @BeforeEach
  void nameFile() {
    file = folder.resolve("history");
  }

  @AfterEach
  void nothingFailedUnexpectedly() {
    assertThat(failures).isEmpty();
  }

  History open() {
    return History.open(file, failure -> failures.add(failure.getMessage()));
  }

  History open(HistoryFormat format) {
    return History.open(file, format, failure -> failures.add(failure.getMessage()));
  }

  /** Fills the file, with one byte for each char. */
  void store(String bytes) throws IOException {
    Files.writeString(file, bytes, ISO_8859_1);
  }

  String stored() throws IOException {
    return Files.readString(file, ISO_8859_1);
  }

  static boolean isInstalled(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .anyMatch(folder -> new File(folder, program).canExecute());
  }

  /** Returns the command that runs a class of these tests in a JVM of its own. */
  static List<String> java(String heap, Class<?> main, Object... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:-UsePerfData", "-XX:TieredStopAtLevel=1", "-Xmx" + heap));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    Stream.of(arguments).map(String::valueOf).forEach(command::add);
    return command;
  }

  /** Runs a program, and returns all that it prints. */
  static String outputOf(List<String> command) throws IOException, InterruptedException {
    var builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("LC_ALL", "C.UTF-8");
    builder.environment().remove("JAVA_TOOL_OPTIONS");
    Process process = builder.start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}
