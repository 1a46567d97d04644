package org.twinline.readline.internal.engine;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.twinline.readline.Environment;
import org.twinline.readline.TextEditor;
import org.twinline.readline.terminal.Terminal;

/** Edits a file in the user's {@code $VISUAL} or {@code $EDITOR}, on this process's terminal. */
final class ProgramEditor implements TextEditor {
  private static final long SIGNAL_DELAY_MILLIS = 200;

  private final Terminal terminal;
  private final boolean offersHost;

  ProgramEditor(Terminal terminal, boolean offersHost) {
    this.terminal = terminal;
    this.offersHost = offersHost;
  }

  @Override
  public void edit(Path file, Environment environment) throws IOException, InterruptedException {
    if (!offersHost || !terminal.isInheritedByChildren()) {
      throw new IOException("the application has no text editor for this terminal");
    }
    List<String> command = command(environment);
    command.add(file.toString());
    var builder =
        new ProcessBuilder(command).inheritIO().directory(environment.workingDirectory().toFile());
    builder.environment().putAll(environment.variables());
    // The interrupt key signals the whole foreground job, but is meant for the editor alone.
    var interrupted = new CountDownLatch(1);
    Runnable applicationHandler = terminal.interruptHandler();
    terminal.setInterruptHandler(interrupted::countDown);
    try {
      int status = await(builder.start());
      if (status != 0) {
        // The editor may die of the key before this process hears of it.
        interrupted.await(SIGNAL_DELAY_MILLIS, TimeUnit.MILLISECONDS);
        throw new IOException(command.get(0) + " ended with status " + status);
      }
    } finally {
      terminal.setInterruptHandler(applicationHandler);
    }
  }

  private static int await(Process program) throws InterruptedException {
    try {
      return program.waitFor();
    } finally {
      program.destroy();
    }
  }

  /** The variable's words may be quoted, but no shell reads them. A backslash is no escape. */
  private static List<String> command(Environment environment) {
    String value = environment.variable("VISUAL");
    value = value != null ? value : environment.variable("EDITOR");
    List<String> words = new ArrayList<>();
    Matcher word =
        Pattern.compile("(?:\"[^\"]*\"|'[^']*'|\\S)+").matcher(value == null ? "" : value);
    while (word.find()) {
      words.add(word.group().replaceAll("\"([^\"]*)\"|'([^']*)'", "$1$2"));
    }
    if (words.isEmpty()) {
      words.add(File.separatorChar == '\\' ? "notepad" : "vi");
    }
    return words;
  }
}
