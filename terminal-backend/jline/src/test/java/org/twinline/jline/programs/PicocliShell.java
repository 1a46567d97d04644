package org.twinline.jline.programs;

import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import org.jline.console.impl.SystemRegistryImpl;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.DefaultParser;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.widget.TailTipWidgets;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.shell.jline3.PicocliCommands;

/** A shell on picocli's JLine support, which knows nothing of Twinline. */
@Command(name = "")
public final class PicocliShell {
  @Command(description = "Greets someone.")
  void greet(@Option(names = "--name", description = "Whom to greet.") String name) {
    System.out.println("Hello, " + name.replace('\n', '+') + ".");
  }

  @Command(description = "Waits for Ctrl-C.")
  void hang() {
    System.out.println("hanging");
    try {
      new CountDownLatch(1).await();
    } catch (InterruptedException interrupted) {
      System.out.println("stopped");
    }
  }

  public static void main(String[] arguments) throws Exception {
    var parser = new DefaultParser().eofOnUnclosedQuote(true);
    try (Terminal terminal = TerminalBuilder.builder().build()) {
      Thread main = Thread.currentThread();
      terminal.handle(Terminal.Signal.INT, signal -> main.interrupt());
      var registry = new SystemRegistryImpl(parser, terminal, () -> Path.of(""), null);
      registry.setCommandRegistries(new PicocliCommands(new CommandLine(new PicocliShell())));
      LineReader reader =
          LineReaderBuilder.builder()
              .terminal(terminal)
              .completer(registry.completer())
              .parser(parser)
              .build();
      new TailTipWidgets(reader, registry::commandDescription, 3, TailTipWidgets.TipType.TAIL_TIP)
          .enable();
      while (true) {
        try {
          registry.cleanUp();
          registry.execute(reader.readLine("shell> "));
        } catch (UserInterruptException interrupted) {
          System.out.println("dropped " + interrupted.getPartialLine());
        } catch (EndOfFileException end) {
          return;
        }
      }
    }
  }
}
