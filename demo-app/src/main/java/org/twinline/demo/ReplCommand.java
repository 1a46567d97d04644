package org.twinline.demo;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.twinline.demo.apps.Example;
import org.twinline.demo.apps.Repl;
import org.twinline.tty.Tty;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code twinline repl}: an example application, on the tty or in a window. */
@Command(name = "repl", description = "Run an example application.")
final class ReplCommand implements Callable<Integer> {
  @Spec CommandSpec spec = CommandSpec.create();

  @Option(
      names = "--ui",
      paramLabel = "tty|fx|swing",
      description = "This terminal (the default), or a window.")
  Ui ui = Ui.TTY;

  @Option(
      names = "--app",
      paramLabel = "java|echo|files",
      description = "A Java REPL (the default), an echo of each line, or a file manager.")
  Example example = Example.JAVA;

  @Option(names = "--history", paramLabel = "FILE", description = "Keep the history in this file.")
  @Nullable Path history;

  @Option(names = "--shell", description = "Add Bash's editing commands and completion.")
  boolean shell;

  @Option(
      names = "--keys",
      paramLabel = "readline|desktop",
      description = "Readline's keys (the default), or those of a desktop text field.")
  Keys keys = Keys.READLINE;

  @Override
  public Integer call() throws InterruptedException {
    var repl =
        new Repl(
            example, history, shell, keys == Keys.DESKTOP, spec.commandLine().getErr()::println);
    switch (ui) {
      case TTY -> repl.run(Tty.system());
      case FX -> inWindow(Windows.Toolkit.FX, repl);
      case SWING -> inWindow(Windows.Toolkit.SWING, repl);
    }
    return 0;
  }

  private void inWindow(Windows.Toolkit toolkit, Repl repl) throws InterruptedException {
    Windows windows = Windows.of(toolkit);
    windows.setCompletionPopup(example == Example.JAVA);
    windows.repl(example.title(), repl::run);
  }

  enum Keys {
    READLINE,
    DESKTOP
  }

  enum Ui {
    TTY,
    FX,
    SWING
  }
}
