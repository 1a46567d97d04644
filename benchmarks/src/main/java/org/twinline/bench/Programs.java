package org.twinline.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** Starts the programs that are measured, and the tools that fetch or build them. */
public final class Programs {
  /** The sources of the peers' drivers. */
  public static final Path PEERS = Path.of("benchmarks", "peers");

  private static final Path WORK = Path.of("benchmarks", "target", "work");
  private static final int PATIENCE_MINUTES = 3;

  private Programs() {}

  /** Returns a place for a file that a run makes. */
  public static Path scratch(String name) throws IOException {
    return Files.createDirectories(WORK).resolve(name).toAbsolutePath();
  }

  /** Returns a path of the jars whose names match a pattern up to their version. */
  public static String jars(String pattern) {
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .filter(jar -> new File(jar).getName().matches("(" + pattern + ")-\\d.*"))
        .sorted()
        .collect(Collectors.joining(File.pathSeparator));
  }

  /** Returns the command for a fresh JVM of the running kind. */
  public static List<String> java(List<String> flags, Class<?> main, Object... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(flags);
    command.add(main.getName());
    Arrays.stream(arguments).map(Object::toString).forEach(command::add);
    return command;
  }

  /** Runs a program to its end, and returns the lines that it printed. */
  public static List<String> run(ProcessBuilder program) throws IOException, InterruptedException {
    Path output = scratch("output");
    Path errors = scratch("errors");
    Process process =
        program.redirectOutput(output.toFile()).redirectError(errors.toFile()).start();
    String name = String.join(" ", program.command()).replaceAll(" \\S+\\.jar", " ...");
    if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
      process.descendants().forEach(ProcessHandle::destroy);
      process.destroy();
      throw new IOException(name + " did not end in " + PATIENCE_MINUTES + " minutes");
    }
    if (process.exitValue() != 0) {
      throw new IOException(name + " failed:\n" + Files.readString(errors, UTF_8));
    }
    return Files.readAllLines(output, UTF_8);
  }

  /** Runs a program that prints one number a line. */
  public static double[] numbers(List<String> command) throws IOException, InterruptedException {
    return run(new ProcessBuilder(command)).stream().mapToDouble(Double::parseDouble).toArray();
  }
}
