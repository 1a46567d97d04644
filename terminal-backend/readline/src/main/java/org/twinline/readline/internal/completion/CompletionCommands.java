package org.twinline.readline.internal.completion;

import org.jspecify.annotations.Nullable;
import org.twinline.readline.Command;
import org.twinline.readline.Editor;
import org.twinline.readline.completion.CompletionMode;
import org.twinline.readline.internal.input.Definition;
import org.twinline.readline.internal.input.Definitions;
import org.twinline.readline.settings.Setting;

/** The commands that complete with the editor's own completer. */
public final class CompletionCommands implements Definitions {
  private final Completions completions;

  public CompletionCommands(Completions completions) {
    this.completions = completions;
  }

  @Override
  public @Nullable Definition define(String name) {
    return switch (name) {
      case "complete" ->
          new Definition(
              "Completes the word before point, and lists the candidates when repeated in vain.",
              CompletionCommands::complete);
      case "possible-completions" ->
          new Definition(
              "Lists what the word before point could become.", inMode(CompletionMode.LIST));
      case "insert-completions" ->
          new Definition(
              "Replaces the word before point with all its candidates.",
              inMode(CompletionMode.INSERT_ALL));
      case "export-completions" ->
          new Definition(
              "Prints the word's candidates in a form for other programs to read.",
              inMode(CompletionMode.EXPORT));
      case "menu-complete" ->
          new Definition(
              "Replaces the word with its first candidate, and with the next when repeated.",
              (editor, count) -> editor.menuComplete(editor.completer(), count));
      case "menu-complete-backward" ->
          new Definition(
              "Steps through the word's candidates from the last to the first.",
              (editor, count) -> editor.menuComplete(editor.completer(), -count));
      case "old-menu-complete" ->
          new Definition(
              "Steps through the word's candidates, and then back to the word as it was typed.",
              (editor, count) ->
                  completions.menu(
                      editor, editor.completer(), count, CandidateCycle.Rest.TYPED_WORD));
      case "delete-char-or-list" ->
          new Definition(
              "Deletes the character at point, or at the end of the line lists the word's candidates.",
              CompletionCommands::deleteCharOrList);
      default -> null;
    };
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
