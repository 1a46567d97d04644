package org.twinline.repl.internal;

import org.twinline.readline.ReadRequest;
import org.twinline.readline.Readline;
import org.twinline.readline.TextStyle;
import org.twinline.readline.completion.Completer;
import org.twinline.readline.settings.Setting;

/** Reads entries, and hands each to a slash command or to the language. */
final class ReplLoop {
  private static final String KEYS =
      """
      Enter runs what you typed, or continues it on a new row if it is unfinished.
        Tab        Completes a name, or indents
        Right      Takes the grey suggestion
        Ctrl-R     Searches the history
        Ctrl-C     Drops the line, or stops running code
        Ctrl-D     Leaves, on an empty line""";

  private final Readline readline;
  private final ReplOutput output;
  private final SlashCommands commands;
  private final Language language;
  private boolean wantsExit;

  ReplLoop(ReplContext context, Language language) {
    readline = context.readline();
    output = context.output();
    commands = context.commands();
    this.language = language;
    commands.add("/help", "Shows the keys and commands", () -> output.line(KEYS + commands.help()));
    commands.add("/exit", "Leaves", () -> wantsExit = true);
  }

  void run() {
    Completer before = readline.editor().completer();
    readline.editor().setCompleter(new ReplCompleter(commands, language));
    try {
      loop();
    } finally {
      readline.editor().setCompleter(before);
    }
  }

  private void loop() {
    // The user's inputrc is read later, and so has the last word.
    readline.editor().settings().set(Setting.SHOW_ALL_IF_AMBIGUOUS, true);
    readline.editor().settings().set(Setting.BLINK_MATCHING_PAREN, true);
    boolean interactive = readline.terminal().isInteractive();
    if (interactive) {
      output.note(language.title() + ". Tab completes, and /help tells more.");
    }
    // Lines from a pipe pass no validator, so an entry's first lines wait here.
    String unfinished = "";
    for (String line; !wantsExit && (line = readline.readLine(request())) != null; ) {
      output.lineWasRead();
      String text = unfinished + line;
      boolean waits = !interactive && !isComplete(text);
      unfinished = waits ? text + "\n" : "";
      if (!waits) {
        handle(text);
      }
    }
    handle(unfinished);
  }

  private ReadRequest request() {
    String prompt = language.name() + ">";
    ReadRequest request =
        ReadRequest.prompt(output.styled(TextStyle.PLAIN.bold(), prompt) + " ")
            .continuationPrompt(" ".repeat(Math.max(0, prompt.length() - 4)) + "...> ")
            .validator(this::isComplete);
    return language.customize(output.isStyled() ? request.suggestions() : request);
  }

  private boolean isComplete(String text) {
    try {
      return text.isBlank() || commands.isCommand(text) || language.isComplete(text);
    } catch (ReplException problem) {
      // Evaluating the text reports it.
      return true;
    }
  }

  private void handle(String text) {
    try {
      if (commands.isCommand(text)) {
        commands.run(text.strip());
      } else if (!text.isBlank()) {
        language.evaluate(text);
      }
    } catch (ReplException problem) {
      output.error(String.valueOf(problem.getMessage()));
    }
    output.endRow();
  }
}
