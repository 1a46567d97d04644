package org.twinline.shell;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.completion.Completion;
import org.twinline.readline.completion.Quoting;
import org.twinline.shell.internal.ShellState;
import org.twinline.shell.internal.complete.Completers;
import org.twinline.shell.internal.syntax.SimpleCommand;

/** Finds the spec for the command at point, and chooses between it and completion by context. */
final class Specs {
  private final Map<String, CompletionSpec> byCommand = new TreeMap<>();
  private final ShellState state;
  private final Completers completers;
  @Nullable CompletionSpec byDefault;
  @Nullable CompletionSpec emptyLine;
  Function<String, Optional<CompletionSpec>> loader = command -> Optional.empty();

  Specs(ShellState state, Completers completers) {
    this.state = state;
    this.completers = completers;
  }

  void put(String command, @Nullable CompletionSpec spec) {
    if (spec == null) {
      byCommand.remove(command);
    } else {
      byCommand.put(command, spec);
    }
  }

  Map<String, CompletionSpec> view() {
    return Collections.unmodifiableMap(byCommand);
  }

  void complete(Completion completion) {
    String line = completion.editor().line().toString();
    var command = SimpleCommand.around(completion.end(), line, state.wordBreaks());
    CompletionSpec spec = null;
    if (line.isBlank()) {
      spec = emptyLine;
    } else if (command.isAtArgument()) {
      spec = find(Quoting.SHELL.dequote(command.name(), ""));
    }
    if (spec != null) {
      new SpecSteps(state, completers).complete(spec, completion, command);
    } else {
      completers.byContext(completion, command);
      if (completion.candidates().isEmpty() && !command.isAtName()) {
        completers.files(completion);
      }
    }
  }

  private @Nullable CompletionSpec find(String command) {
    String name = command.substring(command.lastIndexOf('/') + 1);
    CompletionSpec spec = byCommand.getOrDefault(command, byCommand.get(name));
    if (spec == null) {
      loader.apply(name).ifPresent(loaded -> byCommand.put(name, loaded));
      spec = byCommand.get(name);
    }
    return spec != null ? spec : byDefault;
  }
}
