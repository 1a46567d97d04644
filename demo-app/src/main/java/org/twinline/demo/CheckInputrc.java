package org.twinline.demo;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.Environment;
import org.twinline.readline.Readline;
import org.twinline.readline.inputrc.Diagnostic;
import org.twinline.readline.inputrc.Inputrc;
import org.twinline.readline.keymap.Keymaps;
import org.twinline.readline.settings.Settings;
import org.twinline.readline.terminal.StreamTerminal;
import org.twinline.readline.terminal.TerminalSize;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code twinline check-inputrc}. */
@Command(
    name = "check-inputrc",
    description =
        "Print the settings and bindings that an inputrc changes, and report its problems.")
final class CheckInputrc implements Callable<Integer> {
  @Spec @Nullable CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "By default $INPUTRC, ~/.inputrc or /etc/inputrc.")
  @Nullable Path file;

  @Option(
      names = "--app",
      paramLabel = "NAME",
      description = "The application that $if tests; by default other.")
  String application = "other";

  @Option(
      names = "--term",
      paramLabel = "TYPE",
      description = "The terminal that $if term= tests; by default $TERM.")
  String terminalType = System.getenv().getOrDefault("TERM", "xterm-256color");

  @Override
  public Integer call() {
    CommandLine command = Objects.requireNonNull(spec).commandLine();
    Environment environment = Environment.system();
    Path chosen = file != null ? file : Inputrc.locate(environment).orElse(null);
    if (chosen == null) {
      throw new Failure("no inputrc in $INPUTRC, ~/.inputrc or /etc/inputrc; name a file");
    }

    Keymaps keymaps = Keymaps.standard(terminalType);
    var settings = new Settings();
    List<Diagnostic> problems =
        new Inputrc(keymaps, settings, environment, application, terminalType, commandNames())
            .read(chosen);
    if (!problems.isEmpty() && problems.get(0).line() == 0) {
      throw new Failure(problems.get(0).toString());
    }

    for (String line : InputrcChanges.of(settings, keymaps, terminalType)) {
      command.getOut().println(Failure.oneLine(line));
    }
    problems.forEach(command.getErr()::println);
    return problems.isEmpty() ? 0 : 1;
  }

  private Set<String> commandNames() {
    var nowhere =
        StreamTerminal.open(
            InputStream.nullInputStream(),
            OutputStream.nullOutputStream(),
            terminalType,
            TerminalSize.DEFAULT);
    try (var readline = Readline.builder(nowhere).withoutInputrc().open()) {
      return readline.editor().commands().keySet();
    }
  }
}
