package org.twinline.repl.internal;

import org.twinline.readline.Editor;
import org.twinline.readline.completion.Completer;
import org.twinline.readline.completion.Completion;
import org.twinline.readline.completion.WordSyntax;

/** Completes slash commands and their arguments, and leaves the rest to the language. */
final class ReplCompleter implements Completer {
  private final SlashCommands commands;
  private final Language language;

  ReplCompleter(SlashCommands commands, Language language) {
    this.commands = commands;
    this.language = language;
  }

  @Override
  public WordSyntax syntax(Editor editor) {
    return commands.isCommand(editor.line().toString())
        ? WordSyntax.PLAIN.withBreaks(" \t\n")
        : WordSyntax.CODE;
  }

  @Override
  public void complete(Completion completion) {
    String before = completion.line().substring(0, completion.end());
    completion.setSuffix("");
    if (commands.isCommand(before)) {
      commands.complete(before.stripLeading(), completion);

    } else {
      language.completer().complete(completion);
    }
  }
}
