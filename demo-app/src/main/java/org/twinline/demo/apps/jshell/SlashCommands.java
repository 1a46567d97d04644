package org.twinline.demo.apps.jshell;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import jdk.jshell.ImportSnippet;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.VarSnippet;

/** The REPL's own commands, which start with a slash. */
final class SlashCommands {
  private static final Pattern COMMAND = Pattern.compile("\\s*/(?![/*])");
  private static final String KEYS =
      """
      Type Java: an expression, a statement or a declaration. Enter continues an unfinished one.
        Tab        Completes a name, shows a call's parameters after "(", or indents
        Right      Takes the grey suggestion from the history
        Ctrl-R     Searches the history
        Ctrl-C     Drops the line, or stops running code
        Ctrl-D     Leaves, on an empty line""";

  private record Entry(String description, Runnable action) {}

  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final Session session;
  private final Printer printer;
  private boolean wantsExit;

  SlashCommands(Session session, Printer printer) {
    this.session = session;
    this.printer = printer;
    entries.put("/vars", new Entry("Shows the variables and their values", this::variables));
    entries.put("/list", new Entry("Shows the source of the snippets in force", this::list));
    entries.put("/imports", new Entry("Shows the imports", this::imports));
    entries.put("/reset", new Entry("Forgets all snippets", this::reset));
    entries.put("/help", new Entry("Shows the keys and commands", this::help));
    entries.put("/exit", new Entry("Leaves", () -> wantsExit = true));
  }

  static boolean isCommand(CharSequence line) {
    return COMMAND.matcher(line).lookingAt();
  }

  Map<String, String> descriptions() {
    Map<String, String> descriptions = new LinkedHashMap<>();
    entries.forEach((name, entry) -> descriptions.put(name, entry.description()));
    return descriptions;
  }

  boolean wantsExit() {
    return wantsExit;
  }

  void run(String line) {
    Entry entry = entries.get(line);
    if (entry == null) {
      printer.error("There is no command " + line + ". Try " + String.join(" ", entries.keySet()));
    } else {
      entry.action().run();
    }
  }

  private void help() {
    printer.line(KEYS);
    descriptions().forEach((name, text) -> printer.line(String.format("  %-10s %s", name, text)));
  }

  private void reset() {
    session.reset();
    printer.note("Starting afresh.");
  }

  private void variables() {
    JShell shell = session.shell();
    for (VarSnippet variable : shell.variables().toList()) {
      // A value's toString is the user's code too.
      Optional<String> value =
          shell.status(variable) == Snippet.Status.VALID
              ? session.run(() -> shell.varValue(variable))
              : Optional.of("(not yet defined)");
      if (value.isEmpty()) {
        return;
      }
      printer.value(variable.typeName() + " " + variable.name(), Feedback.shortened(value.get()));
    }
  }

  private void list() {
    JShell shell = session.shell();
    shell
        .snippets()
        .filter(snippet -> shell.status(snippet).isActive() && !(snippet instanceof ImportSnippet))
        .forEach(snippet -> printer.line(snippet.source().strip()));
  }

  private void imports() {
    session.shell().imports().forEach(snippet -> printer.line(snippet.source().strip()));
  }
}
