package org.twinline.demo.apps;

import org.twinline.readline.Editor;
import org.twinline.readline.Readline;
import org.twinline.readline.terminal.Terminal;
import org.twinline.shell.Shell;
import org.twinline.shell.ShellBuilder;
import org.twinline.tty.PtyProcess;
import org.twinline.tty.PtyRelay;

/** What {@code --shell} adds to an example. */
final class ShellSetup {
  private ShellSetup() {}

  static void install(Readline readline, Example example) {
    Terminal terminal = readline.terminal();
    ShellBuilder shell =
        Shell.builder()
            .version("Twinline " + example.title() + ", as Readline " + Editor.READLINE_VERSION);
    if (!terminal.isInheritedByChildren()) {
      shell.runner(
          (command, environment) ->
              PtyRelay.run(
                  PtyProcess.builder(command).directory(environment.workingDirectory()), terminal));
    }
    shell.install(readline);
  }
}
