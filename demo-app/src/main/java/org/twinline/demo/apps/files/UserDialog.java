package org.twinline.demo.apps.files;

import java.util.Locale;
import java.util.Set;
import org.twinline.demo.Failure;
import org.twinline.readline.ReadRequest;
import org.twinline.readline.ReadResult;
import org.twinline.readline.Readline;

/** The person at the terminal, as a running command deals with them. */
final class UserDialog {
  private final Readline readline;
  private volatile boolean interrupted;

  UserDialog(Readline readline) {
    this.readline = readline;
  }

  void startCommand() {
    interrupted = false;
    readline.terminal().setInterruptHandler(() -> interrupted = true);
  }

  void endCommand() {
    readline.terminal().setInterruptHandler(null);
  }

  /** Ends the running command if Ctrl-C was pressed. */
  void checkInterrupt() {
    if (interrupted) {
      readline.print("\n");
      throw new Failure("Stopped.");
    }
  }

  /** Prints one row, whatever the file names in it hold. */
  void tell(String row) {
    readline.println(Failure.oneLine(row));
  }

  void print(String text) {
    readline.print(text);
  }

  /** Returns true only for a clear yes. Ctrl-C or the end of the input ends the command. */
  boolean confirms(String question) {
    String prompt = Failure.oneLine(question) + " [y/N] ";
    if (!readline.terminal().isInteractive()) {
      readline.println(prompt.strip());
    }
    if (!(readline.read(ReadRequest.prompt(prompt).withoutHistory())
        instanceof ReadResult.Line answer)) {
      throw new Failure("Stopped.");
    }
    return Set.of("y", "yes").contains(answer.text().strip().toLowerCase(Locale.ROOT));
  }
}
