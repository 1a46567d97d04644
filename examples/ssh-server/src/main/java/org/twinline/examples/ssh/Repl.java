package org.twinline.examples.ssh;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.twinline.readline.Readline;
import org.twinline.readline.completion.Completer;
import org.twinline.readline.history.History;
import org.twinline.readline.terminal.Terminal;

/** The application. It would run the same on a tty or in a window. */
final class Repl {
  private static final String HELP = "Commands: size, count, history, exit";

  private Repl() {}

  /** Reads commands until the user leaves. The caller closes the terminal. */
  static void run(Terminal terminal, Path historyFile) {
    try (History history = History.open(historyFile, Repl::report)) {
      Readline readline =
          Readline.builder(terminal)
              .withoutInputrc() // The server's is not the user's.
              .history(history)
              .completer(Completer.words("size", "count", "history", "exit"))
              .open();
      readline.println(HELP);
      for (String line; (line = readline.readLine("ssh> ")) != null; ) {
        switch (line.strip()) {
          case "" -> {}
          case "size" ->
              readline.println(terminal.size().columns() + " by " + terminal.size().rows());
          case "count" -> count(readline);
          case "history" ->
              history.entries().forEach(e -> readline.println(e.number() + "  " + e.text()));
          case "exit" -> {
            return;
          }
          default -> readline.println(HELP);
        }
      }
    } catch (InterruptedException hungUp) {
      Thread.currentThread().interrupt();
    }
  }

  private static void report(IOException problem) {
    System.err.println("Cannot keep a history: " + problem);
  }

  /** Stands for slow work, which Ctrl-C stops. */
  private static void count(Readline readline) throws InterruptedException {
    var stop = new CountDownLatch(1);
    readline.terminal().setInterruptHandler(stop::countDown);
    try {
      int seconds = 0;
      do {
        readline.println("Counted to " + ++seconds + ". Ctrl-C stops.");
      } while (!stop.await(1, TimeUnit.SECONDS));
      readline.println("Stopped.");
    } finally {
      readline.terminal().setInterruptHandler(null);
    }
  }
}
