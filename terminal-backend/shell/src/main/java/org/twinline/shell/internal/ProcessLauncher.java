package org.twinline.shell.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.twinline.readline.Environment;
import org.twinline.readline.terminal.Terminal;
import org.twinline.shell.ProgramRunner;

/** Starts programs in an editor's environment, with no shell between. */
public final class ProcessLauncher {
  private static final int SIGNAL_DELAY_MILLIS = 300;

  private ProcessLauncher() {}

  /** Returns a runner that gives a program this process's own terminal. */
  public static ProgramRunner inheriting(Terminal terminal) {
    return (command, environment) -> {
      if (!terminal.isInheritedByChildren()) {
        throw new IOException("the application has no way to run a program on this terminal");
      }
      // The interrupt key signals the whole foreground job, but is meant for the child alone.
      var interrupted = new CountDownLatch(1);
      Runnable applicationHandler = terminal.interruptHandler();
      terminal.setInterruptHandler(interrupted::countDown);
      try {
        Process child = prepare(command, environment).inheritIO().start();
        try {
          int status = child.waitFor();
          if (status != 0) {
            // The child may die of the key before this process hears of it. Heard late, it would
            // interrupt the read and drop the line.
            interrupted.await(SIGNAL_DELAY_MILLIS, TimeUnit.MILLISECONDS);
          }
          return status;
        } finally {
          child.destroy();
        }
      } finally {
        terminal.setInterruptHandler(applicationHandler);
      }
    };
  }

  /**
   * Describes a child. Its program is looked up in the environment's {@code PATH}, if it has one.
   */
  public static ProcessBuilder prepare(List<String> command, Environment environment)
      throws IOException {
    List<String> resolved = new ArrayList<>(command);
    resolved.set(0, locate(command.get(0), environment));
    var builder = new ProcessBuilder(resolved).directory(environment.workingDirectory().toFile());
    // Variables that did not change are left alone, and so keep bytes that Java cannot decode.
    Map<String, String> variables = builder.environment();
    variables.keySet().removeIf(name -> !environment.variables().containsKey(name));
    environment.variables().entrySet().stream()
        .filter(entry -> !entry.getValue().equals(System.getenv(entry.getKey())))
        .forEach(entry -> variables.put(entry.getKey(), entry.getValue()));
    return builder;
  }

  private static String locate(String program, Environment environment) throws IOException {
    String path = environment.variable("PATH");
    if (program.contains("/") || path == null || path.equals(System.getenv("PATH"))) {
      return program;
    }
    return folders(path).stream()
        .map(folder -> environment.workingDirectory().resolve(folder).resolve(program))
        .filter(ProcessLauncher::isProgram)
        .findFirst()
        .orElseThrow(() -> new IOException(program + " is not in PATH"))
        .toString();
  }

  /** Splits a search path. An empty entry is the working folder. */
  public static List<String> folders(String path) {
    return path.isEmpty() ? List.of() : List.of(path.split(File.pathSeparator, -1));
  }

  public static boolean isProgram(Path file) {
    return Files.isRegularFile(file) && Files.isExecutable(file);
  }
}
