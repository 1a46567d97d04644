package org.twinline.demo.host;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import org.twinline.console.Console;
import org.twinline.demo.Windows;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code twinline host}: a Java program in this JVM, with its streams and JLine in a console. */
@Command(name = "host", description = "Run a Java program in this JVM, and exit with its status.")
public final class HostCommand implements Callable<Integer> {
  @Spec CommandSpec spec = CommandSpec.create();

  @Option(
      names = "--ui",
      paramLabel = "fx|swing|tty",
      description = "A window's toolkit (default: fx), or this terminal.")
  Ui ui = Ui.FX;

  @Option(names = "--readline", description = "Edit the program's lines with Twinline, not JLine.")
  boolean readline;

  @Option(
      names = {"--class-path", "-cp"},
      paramLabel = "PATH",
      required = true,
      description = "The program's jars and folders, as java takes them.")
  String classPath = "";

  @Parameters(arity = "1..*", paramLabel = "MAIN", description = "A class and its arguments.")
  List<String> command = new ArrayList<>();

  @Override
  public Integer call() throws IOException, InterruptedException {
    var program = HostedProgram.load(classPath, command, spec.commandLine().getErr());
    if (readline) {
      program.useOurEditor();
    }
    return switch (ui) {
      case FX -> runInWindow(Windows.Toolkit.FX, program);
      case SWING -> runInWindow(Windows.Toolkit.SWING, program);
      case TTY -> runOnTty(program);
    };
  }

  private int runOnTty(HostedProgram program) {
    if (readline) {
      EditedStandardInput.install();
    }
    return program.run(() -> false);
  }

  private int runInWindow(Windows.Toolkit toolkit, HostedProgram program)
      throws InterruptedException {
    var status = new AtomicInteger();
    Windows.of(toolkit).console(command.get(0), console -> status.set(run(console, program)));
    return status.get();
  }

  private static int run(Console console, HostedProgram program) {
    console.setOnInterrupt(ProcessInterrupt::raise);
    console.streams().redirectSystemStreams();
    program.useConsole(console);
    return program.run(console::isClosed);
  }

  enum Ui {
    FX,
    SWING,
    TTY
  }
}
