package org.twinline.jline.programs;

import java.io.IOException;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.reader.impl.completer.StringsCompleter;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.twinline.jline.JLineTerminal;
import org.twinline.jline.TwinlineReaderBuilder;
import org.twinline.readline.Readline;

/** Echoes lines, using only what every version of JLine has. */
public final class Echo {
  private Echo() {}

  public static void main(String[] arguments) throws IOException {
    Terminal terminal = TerminalBuilder.terminal();
    LineReader reader =
        LineReaderBuilder.builder()
            .terminal(terminal)
            .completer(new StringsCompleter("apple pie", "banana"))
            .parser(new DefaultParser().eofOnUnclosedQuote(true))
            .build();
    while (true) {
      try {
        System.out.println("[" + reader.readLine("> ").replace('\n', '+') + "]");
      } catch (UserInterruptException interrupted) {
        System.out.println("dropped " + interrupted.getPartialLine());
      } catch (EndOfFileException end) {
        return;
      }
    }
  }

  /** The same on the process's terminal, through each of Twinline's two ways. */
  public static final class OnTty {
    private OnTty() {}

    public static void main(String[] arguments) throws IOException {
      try (Terminal terminal = TerminalBuilder.builder().nativeSignals(false).build()) {
        LineReader reader = TwinlineReaderBuilder.builder().terminal(terminal).build();
        System.out.println("[" + reader.readLine("reader> ") + "]");
      }
      try (var readline = Readline.open(JLineTerminal.system())) {
        readline.println("[" + readline.readLine("readline> ") + "]");
      }
    }
  }
}
