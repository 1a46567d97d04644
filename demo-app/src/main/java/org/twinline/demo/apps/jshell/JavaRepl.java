package org.twinline.demo.apps.jshell;

import java.util.List;
import java.util.Optional;
import jdk.jshell.JShell;
import jdk.jshell.SnippetEvent;
import org.twinline.readline.ReadRequest;
import org.twinline.readline.Readline;
import org.twinline.readline.TextStyle;
import org.twinline.readline.settings.Setting;

/** A Java REPL: reads snippets and slash commands until the input ends. */
public final class JavaRepl {
  private static final String PROMPT = TextStyle.PLAIN.bold().apply("java>") + " ";

  private final Readline readline;
  private final Printer printer;
  private final Session session;
  private final SlashCommands commands;

  private JavaRepl(Readline readline) {
    this.readline = readline;
    printer = new Printer(readline);
    session = new Session(readline.terminal(), printer);
    commands = new SlashCommands(session, printer);
  }

  /** Runs until {@code /exit} or the end of the input. */
  public static void run(Readline readline) {
    var repl = new JavaRepl(readline);
    try (repl.session) {
      repl.loop();
    }
  }

  private void loop() {
    // The user's inputrc is read later, and so has the last word.
    readline.editor().settings().set(Setting.SHOW_ALL_IF_AMBIGUOUS, true);
    readline.editor().settings().set(Setting.BLINK_MATCHING_PAREN, true);
    readline.editor().settings().set(Setting.COMMENT_BEGIN, "// ");
    readline.editor().setCompleter(new JavaCompleter(session, commands));
    ReadRequest request =
        ReadRequest.prompt(printer.isStyled() ? PROMPT : "java> ")
            .continuationPrompt(" ...> ")
            .validator(this::isComplete);
    if (printer.isStyled()) {
      request = request.highlighter(new JavaHighlighter()).suggestions();
    }
    if (readline.terminal().isInteractive()) {
      printer.note(
          "Java " + Runtime.version().feature() + ". Tab completes, and /help tells more.");
    }
    // Lines from a pipe pass no validator, so a snippet's first lines wait here.
    String unfinished = "";
    for (String line; !commands.wantsExit() && (line = readline.readLine(request)) != null; ) {
      String text = unfinished + line;
      boolean waits = !readline.terminal().isInteractive() && !isComplete(text);
      unfinished = waits ? text + "\n" : "";
      if (!waits) {
        handle(text);
      }
    }
    handle(unfinished);
  }

  private boolean isComplete(String text) {
    if (text.isBlank() || SlashCommands.isCommand(text)) {
      return true;
    }
    try {
      return Snippets.split(session.shell().sourceCodeAnalysis(), text).unfinished().isEmpty();
    } catch (Session.Unavailable problem) {
      // Evaluating the text reports it.
      return true;
    }
  }

  private void handle(String text) {
    try {
      if (SlashCommands.isCommand(text)) {
        commands.run(text.strip());
      } else if (!text.isBlank()) {
        evaluate(text);
      }
    } catch (Session.Unavailable problem) {
      printer.error(String.valueOf(problem.getMessage()));
    }
  }

  private void evaluate(String text) {
    JShell shell = session.shell();
    Snippets snippets = Snippets.split(shell.sourceCodeAnalysis(), text);
    for (String source : snippets.complete()) {
      Optional<List<SnippetEvent>> events = session.run(() -> shell.eval(source));
      if (events.isEmpty() || !new Feedback(shell, printer).show(events.get())) {
        return;
      }
    }
    if (!snippets.unfinished().isEmpty()) {
      printer.error("This is unfinished: " + snippets.unfinished().strip());
    }
  }
}
