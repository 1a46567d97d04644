package org.twinline.demo;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.twinline.emulator.Emulator;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code twinline render}. */
@Command(
    name = "render",
    description = "Feed raw bytes to the emulator and print the final screen.")
final class RenderCommand implements Callable<Integer> {
  @Spec @Nullable CommandSpec spec;

  @Option(names = "--cols", paramLabel = "N", description = "The width (default: 80).")
  int columns = 80;

  @Option(names = "--rows", paramLabel = "N", description = "The height (default: 24).")
  int rows = 24;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "A program's output (default, or -: standard input).")
  String file = "-";

  @Override
  public Integer call() {
    Emulator emulator = createEmulator();
    boolean piped = file.equals("-");
    try (InputStream in = piped ? System.in : Files.newInputStream(Path.of(file))) {
      byte[] buffer = new byte[64 * 1024];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        emulator.write(buffer, 0, count);
      }
    } catch (IOException e) {
      throw new Failure("cannot read " + (piped ? "standard input" : file), e);
    }
    emulator.endOfOutput();
    PrintWriter out = Objects.requireNonNull(spec).commandLine().getOut();
    for (int row = 0; row < rows; row++) {
      out.println(emulator.rowText(row));
    }
    return ExitCode.OK;
  }

  private Emulator createEmulator() {
    try {
      return new Emulator(columns, rows);
    } catch (IllegalArgumentException e) {
      throw new Failure("wrong --cols or --rows: " + e.getMessage());
    }
  }
}
