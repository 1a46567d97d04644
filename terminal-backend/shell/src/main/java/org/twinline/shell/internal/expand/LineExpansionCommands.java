package org.twinline.shell.internal.expand;

import org.jspecify.annotations.Nullable;
import org.twinline.readline.Editor;
import org.twinline.shell.ExpansionException;
import org.twinline.shell.internal.ShellState;

/**
 * The commands that expand the whole line. A failure is explained below it, and leaves it alone.
 */
public final class LineExpansionCommands {
  @FunctionalInterface
  private interface Step {
    String apply(String line) throws ExpansionException;
  }

  private final ShellState state;
  private final HistoryExpander history;

  public LineExpansionCommands(ShellState state, HistoryExpander history) {
    this.state = state;
    this.history = history;
  }

  public void addTo(Editor editor) {
    editor.define(
        "history-expand-line",
        "Expands the line's history references.",
        (current, count) -> replaceLine(current, expand(current, line -> line)));
    editor.define(
        "alias-expand-line",
        "Expands the line's aliases.",
        (current, count) -> replaceLine(current, aliases(current.line().toString())));
    editor.define(
        "history-and-alias-expand-line",
        "Expands the line's history references, and then its aliases.",
        (current, count) -> replaceLine(current, expand(current, this::aliases)));
    editor.define(
        "shell-expand-line",
        "Expands history references, aliases, variables and arithmetic, and removes quotes.",
        (current, count) -> replaceLine(current, expand(current, line -> words(current, line))));
    editor.define(
        "magic-space",
        "Expands the line's history references, and inserts a space.",
        this::magicSpace);
  }

  /** Returns whether the line may be accepted. */
  public boolean expandAcceptedLine(Editor editor) {
    String expanded = expand(editor, line -> line);
    if (expanded != null && !expanded.contentEquals(editor.line())) {
      replaceLine(editor, expanded);
    }
    return expanded != null;
  }

  private String words(Editor editor, String line) throws ExpansionException {
    var expander = new WordExpander(state);
    return editor.hasArgument()
        ? expander.expandKeepingQuotes(aliases(line))
        : expander.expandLine(aliases(line));
  }

  private String aliases(String line) {
    return Aliases.expand(line, state.aliases());
  }

  /** Expands history and then the rest, or returns null having printed why the line must stay. */
  private @Nullable String expand(Editor editor, Step rest) {
    try {
      HistoryExpander.Result result = history.expand(editor.line().toString());
      if (!result.printOnly()) {
        return rest.apply(result.text());
      }
      editor.printBelow(result.text());
    } catch (ExpansionException failure) {
      editor.printBelow(String.valueOf(failure.getMessage()));
    }
    return null;
  }

  private void magicSpace(Editor editor, int count) {
    String expanded = expand(editor, line -> line);
    if (expanded != null) {
      int point = editor.point();
      int fromEnd = editor.line().length() - point;
      replaceLine(editor, expanded);
      editor.setPoint(point == 0 ? 0 : expanded.length() - fromEnd);
      editor.insert(" ");
    }
  }

  /** Point stays at the end, or else at its index, moving on to the end of a word that is there. */
  private static void replaceLine(Editor editor, @Nullable String text) {
    if (text == null) {
      return;
    }
    int point = editor.point();
    boolean atEnd = point == editor.line().length();
    if (!text.contentEquals(editor.line())) {
      editor.replace(0, editor.line().length(), text);
    }
    if (!atEnd && point < text.length()) {
      editor.setPoint(point);
      if (!Character.isWhitespace(text.charAt(point))) {
        editor.run("forward-word", 1);
      }
    }
  }
}
