package org.twinline.demo.apps;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.twinline.demo.Failure;
import org.twinline.readline.Readline;
import org.twinline.readline.ReadlineBuilder;
import org.twinline.readline.history.History;
import org.twinline.readline.settings.Setting;
import org.twinline.readline.terminal.Terminal;

/**
 * An example application, with the choices that all of them share.
 *
 * @param historyFile null to keep the history in memory
 * @param shell whether to add Bash's editing commands and completion
 * @param desktopKeys whether to start with desktop keys on
 * @param errors where problems go when the terminal is a pipe, whose output must stay clean
 */
public record Repl(
    Example example,
    @Nullable Path historyFile,
    boolean shell,
    boolean desktopKeys,
    Consumer<String> errors) {
  /** Describes an application without the shell module. */
  public Repl(Example example, @Nullable Path historyFile, Consumer<String> errors) {
    this(example, historyFile, false, false, errors);
  }

  /** Runs on this thread until the input ends, and closes the terminal. */
  public void run(Terminal terminal) {
    var notices = new Notices(terminal.isInteractive(), errors);
    try (terminal;
        History history = openHistory(notices);
        Readline readline =
            builder(terminal)
                .application(example.title())
                .history(history)
                .onDiagnostic(diagnostic -> notices.post(diagnostic.toString()))
                .open()) {
      notices.showOn(readline);
      if (shell) {
        ShellSetup.install(readline, example);
      }
      example.run(readline);
    }
  }

  private ReadlineBuilder builder(Terminal terminal) {
    ReadlineBuilder builder = Readline.builder(terminal);
    return desktopKeys ? builder.set(Setting.DESKTOP_KEYS, true) : builder;
  }

  private History openHistory(Notices notices) {
    Path file = historyFile;
    return file == null
        ? new History()
        : History.open(file, problem -> notices.post(historyProblem(file, problem)));
  }

  private static String historyProblem(Path file, IOException problem) {
    return "twinline: " + new Failure("cannot keep the history in " + file, problem).getMessage();
  }
}
