package org.twinline.demo;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.twinline.demo.child.Child;
import org.twinline.demo.child.HeadlessScreen;
import org.twinline.emulator.Emulator;
import org.twinline.emulator.Permission;
import org.twinline.readline.terminal.TerminalSize;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code twinline run}: a child process on a pty. */
@Command(name = "run", description = "Run a command on a pty, and exit with its status.")
final class RunCommand implements Callable<Integer> {
  private static final Set<Permission> TRUSTED =
      Set.of(Permission.READ_SCREEN, Permission.READ_TITLE, Permission.CONTROL_WINDOW);

  @Spec CommandSpec spec = CommandSpec.create();

  @Option(
      names = "--ui",
      paramLabel = "fx|swing|none",
      description = "The window's toolkit (default: fx). With none, print the final screen.")
  Ui ui = Ui.FX;

  @Option(names = "--cols", paramLabel = "N", description = "Columns (default: 80).")
  int columns = TerminalSize.DEFAULT.columns();

  @Option(names = "--rows", paramLabel = "N", description = "Rows (default: 24).")
  int rows = TerminalSize.DEFAULT.rows();

  @Option(
      names = "--trusted",
      description = "Let the command read the screen and the title back, and resize the terminal.")
  boolean trusted;

  @Parameters(arity = "1..*", paramLabel = "COMMAND", description = "A program and its arguments.")
  List<String> command = new ArrayList<>();

  @Override
  public Integer call() throws IOException, InterruptedException {
    var size = new TerminalSize(side("--cols", columns), side("--rows", rows));
    var child = new Child(command, size, trusted ? TRUSTED : Set.of());
    return switch (ui) {
      case FX -> Windows.of(Windows.Toolkit.FX).run(child);
      case SWING -> Windows.of(Windows.Toolkit.SWING).run(child);
      case NONE -> runHeadless(child);
    };
  }

  private int runHeadless(Child child) throws IOException, InterruptedException {
    var screen = new HeadlessScreen(child);
    int status = screen.run();
    PrintWriter out = spec.commandLine().getOut();
    screen.rows().forEach(out::println);
    return status;
  }

  private static int side(String option, int value) {
    if (value < 1 || value > Emulator.MAX_SIZE) {
      throw new Failure(option + " must be from 1 to " + Emulator.MAX_SIZE + ", not " + value);
    }
    return value;
  }

  enum Ui {
    FX,
    SWING,
    NONE
  }
}
