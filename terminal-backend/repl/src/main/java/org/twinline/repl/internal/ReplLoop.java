package org.twinline.repl.internal;

import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.CursorHighlighter;
import org.twinline.readline.Indenter;
import org.twinline.readline.ReadRequest;
import org.twinline.readline.ReadResult;
import org.twinline.readline.Readline;
import org.twinline.readline.TextStyle;
import org.twinline.readline.settings.Setting;
import org.twinline.readline.settings.Settings;

/** Reads entries, and hands each to a slash command or to the language. */
final class ReplLoop {
  private static final String KEYS =
      """
      Enter runs what you typed, or continues it on a new row if it is unfinished.
        Alt-Enter              Starts a new row in any case
        Tab                    Opens a menu of names, or indents
        Right                  Takes the grey suggestion
        Ctrl-R                 Picks an entry from the history
        Ctrl-X Ctrl-E          Edits the entry in $VISUAL or $EDITOR
        Ctrl-C                 Drops the entry, or stops running code
        Ctrl-D                 Leaves, on an empty line""";

  /** The terminals that are known not to mark a paste. */
  private static final Pattern WITHOUT_BRACKETED_PASTE = Pattern.compile("vt\\d.*|ansi|cygwin");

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

  private void switchOptionsOn() {
    // The user's inputrc is read later, and so has the last word.
    Settings settings = readline.editor().settings();
    settings.set(Setting.COMPLETION_MENU, output.isStyled());
    settings.set(Setting.HISTORY_PICKER, output.isStyled());
    settings.set(Setting.SHOW_ALL_IF_AMBIGUOUS, true);
    settings.set(Setting.EDIT_BY_ROW, true);
    if (WITHOUT_BRACKETED_PASTE.matcher(readline.terminal().type()).matches()) {
      settings.set(Setting.DETECT_PASTE, true);
    }
  }

  void run() {
    switchOptionsOn();
    boolean interactive = readline.terminal().isInteractive();
    if (interactive) {
      output.note(language.title() + ". Tab completes, and /help tells more.");
    }
    // Lines from a pipe pass no validator, so an entry's first lines wait here.
    String unfinished = "";
    for (String line; !wantsExit && (line = read()) != null; ) {
      String text = unfinished + line;
      boolean waits = !interactive && !isComplete(text);
      unfinished = waits ? text + "\n" : "";
      if (!waits) {
        handle(text);
      }
    }
    handle(unfinished);
  }

  /** Returns the next line, which is empty after Ctrl-C, or null at the end. */
  private @Nullable String read() {
    ReadResult result = readline.read(language.customize(request()));
    output.lineWasRead();
    language.readEnded();
    return result instanceof ReadResult.Line line
        ? line.text()
        : result instanceof ReadResult.Interrupted ? "" : null;
  }

  private ReadRequest request() {
    String prompt = language.name() + ">";
    TextStyle faint = TextStyle.PLAIN.faint();
    // The rows have numbers, as they do in a stack trace.
    String rowPrompt = "%" + language.name().length() + "d>";
    ReadRequest request =
        ReadRequest.prompt(output.styled(TextStyle.PLAIN.bold(), prompt) + " ")
            .continuationPrompts(
                (text, row) ->
                    output.styled(faint, String.format(Locale.ROOT, rowPrompt, row + 1)) + " ")
            .validator(this::isComplete)
            .indenter(Indenter.brackets("  "))
            .completer(new ReplCompleter(commands, language));
    return output.isStyled()
        ? request
            .transientPrompt(faint.apply(prompt) + " ")
            .cursorHighlighter(
                CursorHighlighter.matchingBrackets(TextStyle.PLAIN.bold().underline()))
            .suggestions(commands::rest)
            .suggestions()
        : request;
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
