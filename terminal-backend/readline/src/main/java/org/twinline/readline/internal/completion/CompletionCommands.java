package org.twinline.readline.internal.completion;

import org.twinline.readline.Command;
import org.twinline.readline.Editor;
import org.twinline.readline.completion.CompletionMode;
import org.twinline.readline.internal.input.CommandTable;
import org.twinline.readline.settings.Setting;

/** The commands that complete with the editor's own completer. */
public final class CompletionCommands {
  private final Completions completions;

  public CompletionCommands(Completions completions) {
    this.completions = completions;
  }

  public void addTo(CommandTable table) {
    table.define(
        "complete",
        "Completes the word before point, and lists the candidates when repeated in vain.",
        CompletionCommands::complete);
    table.define(
        "possible-completions",
        "Lists what the word before point could become.",
        inMode(CompletionMode.LIST));
    table.define(
        "insert-completions",
        "Replaces the word before point with all its candidates.",
        inMode(CompletionMode.INSERT_ALL));
    table.define(
        "export-completions",
        "Prints the word's candidates in a form for other programs to read.",
        inMode(CompletionMode.EXPORT));
    table.define(
        "menu-complete",
        "Replaces the word with its first candidate, and with the next when repeated.",
        (editor, count) -> editor.menuComplete(editor.completer(), count));
    table.define(
        "menu-complete-backward",
        "Steps through the word's candidates from the last to the first.",
        (editor, count) -> editor.menuComplete(editor.completer(), -count));
    table.define(
        "old-menu-complete",
        "Steps through the word's candidates, and then back to the word as it was typed.",
        (editor, count) ->
            completions.menu(editor, editor.completer(), count, CandidateCycle.Rest.TYPED_WORD));
    table.define(
        "delete-char-or-list",
        "Deletes the character at point, or at the end of the line lists the word's candidates.",
        CompletionCommands::deleteCharOrList);
  }

  private static Command inMode(CompletionMode mode) {
    return (editor, count) -> editor.complete(editor.completer(), mode);
  }

  private static void complete(Editor editor, int count) {
    if (editor.settings().get(Setting.DISABLE_COMPLETION)) {
      editor.run("self-insert", count);
    } else {
      editor.complete(editor.completer());
    }
  }

  private static void deleteCharOrList(Editor editor, int count) {
    boolean atEnd = editor.point() > 0 && editor.point() == editor.line().length();
    editor.run(atEnd ? "possible-completions" : "delete-char", count);
  }
}
