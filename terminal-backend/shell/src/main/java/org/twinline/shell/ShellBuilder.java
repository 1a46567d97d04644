package org.twinline.shell;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.Editor;
import org.twinline.readline.Readline;
import org.twinline.readline.completion.Completer;
import org.twinline.shell.internal.BashKeys;
import org.twinline.shell.internal.ExternalEditor;
import org.twinline.shell.internal.ProcessLauncher;
import org.twinline.shell.internal.ShellState;
import org.twinline.shell.internal.WordCommands;
import org.twinline.shell.internal.complete.Completers;
import org.twinline.shell.internal.complete.ShellCompletionCommands;
import org.twinline.shell.internal.expand.HistoryExpander;
import org.twinline.shell.internal.expand.LineExpansionCommands;

/**
 * What only the application knows. Get one from {@link Shell#builder}. Maps and collections are not
 * copied, so later changes to them count.
 */
public final class ShellBuilder {
  private final Map<Action, Collection<String>> names = new HashMap<>();
  private Map<String, String> variables = Map.of();
  private Map<String, String> aliases = Map.of();
  private String version = "Twinline, with the behaviour of Readline " + Editor.READLINE_VERSION;
  private @Nullable UnaryOperator<String> commandSubstitution;
  private @Nullable ProgramRunner runner;
  private boolean expandsAcceptedLines;

  ShellBuilder() {}

  /** Sets variables that add to the environment's, and win over them. */
  public ShellBuilder variables(Map<String, String> variables) {
    this.variables = variables;
    return this;
  }

  /** Sets the text of each alias by its name. */
  public ShellBuilder aliases(Map<String, String> aliases) {
    this.aliases = aliases;
    return this;
  }

  /** Sets the application's own commands, which are the names of {@link Action#BUILTIN}. */
  public ShellBuilder commands(Collection<String> commands) {
    return names(Action.BUILTIN, commands);
  }

  /** Sets the names that an action offers, in place of those it would find by itself. */
  public ShellBuilder names(Action action, Collection<String> names) {
    this.names.put(action, names);
    return this;
  }

  /** Sets what {@code display-shell-version} prints. */
  public ShellBuilder version(String version) {
    this.version = version;
    return this;
  }

  /**
   * Sets what turns the command in {@code $(...)} or backquotes into its output. Without this no
   * expansion runs a command, and such text stays as it is.
   */
  public ShellBuilder commandSubstitution(UnaryOperator<String> run) {
    commandSubstitution = run;
    return this;
  }

  /**
   * Sets how the user's text editor is run. Only the process's own terminal can do without this.
   */
  public ShellBuilder runner(ProgramRunner runner) {
    this.runner = runner;
    return this;
  }

  /** Has history references expanded when a line is accepted. A failure keeps the line open. */
  public ShellBuilder expandAcceptedLines() {
    expandsAcceptedLines = true;
    return this;
  }

  /**
   * Defines the commands and binds them to Bash's keys, except where an inputrc has bound those.
   * Tab gets {@link Shell#completer}, unless the application has set a completer of its own.
   */
  public Shell install(Readline readline) {
    Editor editor = readline.editor();
    var state = new ShellState(editor, variables, aliases, Map.copyOf(names), commandSubstitution);
    var history = new HistoryExpander(editor.history());
    var completers = new Completers(state);
    var specs = new Specs(state, completers);
    Completer completer = completers.of(specs::complete);
    var expansions = new LineExpansionCommands(state, history);
    String shownVersion = version;

    WordCommands.addTo(editor);
    expansions.addTo(editor);
    new ShellCompletionCommands(completers).addTo(editor);
    new ExternalEditor(
            state, runner != null ? runner : ProcessLauncher.inheriting(readline.terminal()))
        .addTo(editor);
    editor.define(
        "display-shell-version",
        "Prints the application's version.",
        (current, count) -> current.printBelow(shownVersion));
    BashKeys.bind(editor.keymaps());
    if (editor.completer().equals(Completer.plainFiles())) {
      editor.setCompleter(completer);
    }
    if (expandsAcceptedLines) {
      editor.addAcceptCheck(expansions::expandAcceptedLine);
    }
    return new Shell(specs, completer, history);
  }
}
