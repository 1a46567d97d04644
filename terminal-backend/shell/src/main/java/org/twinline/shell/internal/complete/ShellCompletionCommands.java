package org.twinline.shell.internal.complete;

import java.util.List;
import java.util.function.Consumer;
import org.twinline.readline.Editor;
import org.twinline.readline.completion.Candidate;
import org.twinline.readline.completion.Completer;
import org.twinline.readline.completion.Completion;
import org.twinline.readline.completion.CompletionMode;
import org.twinline.readline.completion.Quoting;
import org.twinline.readline.history.History;
import org.twinline.readline.history.HistoryWords;
import org.twinline.shell.Action;
import org.twinline.shell.internal.syntax.Braces;

/** The commands that complete from one source, whatever the context. */
public final class ShellCompletionCommands {
  private final Completers completers;

  public ShellCompletionCommands(Completers completers) {
    this.completers = completers;
  }

  public void addTo(Editor editor) {
    definePair(editor, "filename", "a file's name", completers::files);
    definePair(editor, "username", "a user's name", each -> completers.action(Action.USER, each));
    definePair(editor, "variable", "a variable's name", each -> completers.variables(each, false));
    definePair(editor, "hostname", "a host's name", completers::hosts);
    definePair(editor, "command", "a command's name", completers::commands);

    Completer fromHistory = completers.of(ShellCompletionCommands::historyWords);
    editor.define(
        "dynamic-complete-history",
        "Completes the word from the words in the history.",
        (current, count) -> current.complete(fromHistory));
    Completer newestFirst = completers.of(ShellCompletionCommands::newestHistoryWords);
    editor.define(
        "dabbrev-expand",
        "Steps through the history's words that complete the word, newest first.",
        (current, count) -> current.menuComplete(newestFirst, count));
    editor.define(
        "complete-into-braces",
        "Replaces the word with all the file names that complete it, as one brace expression.",
        (current, count) -> current.complete(completers.of(this::braces), CompletionMode.COMPLETE));
    editor.define(
        "glob-complete-word",
        "Completes the word as a pattern with a star after it.",
        (current, count) -> current.complete(glob(true)));
    editor.define(
        "glob-expand-word",
        "Replaces the word with the files that it matches; with an argument, a star is added first.",
        (current, count) ->
            current.complete(glob(current.hasArgument()), CompletionMode.INSERT_ALL));
    editor.define(
        "glob-list-expansions",
        "Lists what glob-expand-word would insert.",
        (current, count) -> current.complete(glob(current.hasArgument()), CompletionMode.LIST));
  }

  private void definePair(Editor editor, String kind, String what, Consumer<Completion> source) {
    Completer completer = completers.of(source);
    editor.define(
        "complete-" + kind,
        "Completes the word as " + what + ".",
        (current, count) -> current.complete(completer));
    editor.define(
        "possible-" + kind + "-completions",
        "Lists what the word could become as " + what + ".",
        (current, count) -> current.complete(completer, CompletionMode.LIST));
  }

  private Completer glob(boolean star) {
    return completers.of(
        completion ->
            completers.glob(Completers.pattern(completion) + (star ? "*" : ""), completion));
  }

  private void braces(Completion completion) {
    completers.files(completion);
    List<String> names = completion.candidates().stream().map(Candidate::text).sorted().toList();
    if (names.size() > 1) {
      // Braces mean nothing inside quotes.
      completion.setRange(completion.start() - completion.openQuote().length(), completion.end());
      String typed = completion.text().substring(0, completion.text().lastIndexOf('/') + 1);
      boolean keepsFolder = typed.indexOf('"') < 0 && typed.indexOf('\'') < 0;
      int kept = keepsFolder ? names.get(0).lastIndexOf('/') + 1 : 0;
      String list = Braces.compress(names.stream().map(name -> name.substring(kept)).toList());
      completion.candidates().clear();
      completion.add(keepsFolder ? typed + list : list);
      completion.setQuoting(Quoting.NONE);
    }
  }

  /** Adds the words as they were typed, newest first, with none twice in a row. */
  private static void historyWords(Completion completion) {
    History history = completion.editor().history();
    String previous = "";
    for (int entry = history.size() - 1; entry >= 0; entry--) {
      String line = history.get(entry);
      List<String> words = line.contains(completion.text()) ? HistoryWords.split(line) : List.of();
      for (int i = words.size() - 1; i >= 0; i--) {
        if (words.get(i).startsWith(completion.text()) && !words.get(i).equals(previous)) {
          previous = words.get(i);
          completion.add(previous);
        }
      }
    }
    completion.setQuoting(Quoting.NONE);
  }

  private static void newestHistoryWords(Completion completion) {
    historyWords(completion);
    completion.setSorted(false);
    completion.setKeepsDuplicates(true);
    completion.setSuffix("");
  }
}
