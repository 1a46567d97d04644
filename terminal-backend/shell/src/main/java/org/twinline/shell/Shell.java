package org.twinline.shell;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.Readline;
import org.twinline.readline.completion.Completer;
import org.twinline.shell.internal.expand.HistoryExpander;

/**
 * Bash's editing commands and programmable completion, installed in one {@link Readline}.
 *
 * <pre>{@code
 * Shell shell = Shell.install(readline);
 * shell.complete("git", CompletionSpec.builder().words("add", "commit", "push").build());
 * }</pre>
 *
 * <p>Like the editor, a shell is for use between reads, in commands and in completers.
 */
public final class Shell {
  private final Specs specs;
  private final Completer completer;
  private final HistoryExpander history;

  Shell(Specs specs, Completer completer, HistoryExpander history) {
    this.specs = specs;
    this.completer = completer;
    this.history = history;
  }

  /** Installs the commands on Bash's keys, with all that the environment can tell. */
  public static Shell install(Readline readline) {
    return builder().install(readline);
  }

  /** Returns a builder, to supply what only the application knows. */
  public static ShellBuilder builder() {
    return new ShellBuilder();
  }

  /** Sets how a command's arguments are completed, or with null removes its spec. */
  public Shell complete(String command, @Nullable CompletionSpec spec) {
    specs.put(command, spec);
    return this;
  }

  /** Sets the spec of commands that have none, as {@code complete -D} does. Null removes it. */
  public Shell completeByDefault(@Nullable CompletionSpec spec) {
    specs.byDefault = spec;
    return this;
  }

  /** Sets the spec of an empty line, as {@code complete -E} does. Null removes it. */
  public Shell completeEmptyLine(@Nullable CompletionSpec spec) {
    specs.emptyLine = spec;
    return this;
  }

  /**
   * Sets who is asked for the spec of a command that has none, by its name without folders. A spec
   * that it returns is kept.
   */
  public Shell loadSpecsWith(Function<String, Optional<CompletionSpec>> loader) {
    specs.loader = loader;
    return this;
  }

  /** Returns the specs by command, as a view that cannot be changed. */
  public Map<String, CompletionSpec> specs() {
    return specs.view();
  }

  /** Returns the completer that uses the specs, and otherwise chooses by context as Bash does. */
  public Completer completer() {
    return completer;
  }

  /**
   * Returns a line with its history references expanded. The {@code :p} modifier changes nothing.
   *
   * @throws ExpansionException if an event, a word or the text to substitute is not there
   */
  public String expandHistory(String line) throws ExpansionException {
    return history.expand(line).text();
  }
}
