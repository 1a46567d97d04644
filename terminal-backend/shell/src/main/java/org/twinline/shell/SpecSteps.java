package org.twinline.shell;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.twinline.readline.completion.Candidate;
import org.twinline.readline.completion.Completion;
import org.twinline.readline.completion.Quoting;
import org.twinline.shell.internal.ShellState;
import org.twinline.shell.internal.complete.Completers;
import org.twinline.shell.internal.complete.ExternalCompleter;
import org.twinline.shell.internal.expand.WordExpander;
import org.twinline.shell.internal.syntax.SimpleCommand;
import org.twinline.shell.internal.syntax.Wildcard;

/** Runs a spec's steps for one completion, and then applies its options. */
final class SpecSteps {
  private final ShellState state;
  private final Completers completers;
  private boolean failed;

  SpecSteps(ShellState state, Completers completers) {
    this.state = state;
    this.completers = completers;
  }

  void complete(CompletionSpec spec, Completion completion, SimpleCommand command) {
    var context = new SpecContext(completion, command, this);
    Set<SpecOption> options = context.options;
    List<Candidate> found = completion.candidates();
    options.addAll(spec.options);
    generate(spec, context);
    if (failed) {
      found.clear();
      return;
    }
    if (options.contains(SpecOption.PLUS_DIRS)
        || (found.isEmpty() && options.contains(SpecOption.DIRNAMES))) {
      completers.folders(completion);
    }
    if (options.contains(SpecOption.FILENAMES)) {
      found.replaceAll(each -> each.file() == null ? completers.asFile(each) : each);
    }
    boolean unquoted = !found.isEmpty() && found.stream().allMatch(each -> each.file() == null);
    if (unquoted || options.contains(SpecOption.NO_QUOTE)) {
      completion.setQuoting(Quoting.NONE);
    }
    if (found.isEmpty() && options.contains(SpecOption.BASH_DEFAULT)) {
      completers.byContext(completion, command);
    }
    if (found.isEmpty() && options.contains(SpecOption.DEFAULT)) {
      completers.files(completion);
    }
    if (options.contains(SpecOption.NO_SPACE)) {
      completion.setSuffix("");
    }
    if (options.contains(SpecOption.NO_SORT)) {
      completion.setSorted(false);
    }
  }

  /** Adds a spec's candidates. Its filter, prefix and suffix leave earlier ones alone. */
  void generate(CompletionSpec spec, SpecContext context) {
    Completion completion = context.completion();
    List<Candidate> found = completion.candidates();
    List<Candidate> earlier = List.copyOf(found);
    found.clear();
    try {
      collect(spec, context);
    } catch (ExpansionException | IOException problem) {
      failed = true;
      completion.editor().printBelow(String.valueOf(problem.getMessage()));
    } catch (InterruptedException cancelled) {
      failed = true;
    }
    if (!spec.filter.isEmpty()) {
      boolean keeps = spec.filter.startsWith("!");
      var pattern = new Wildcard(withWord(spec.filter.substring(keeps ? 1 : 0), completion.word()));
      found.removeIf(candidate -> pattern.matches(candidate.text()) != keeps);
    }
    if (!(spec.prefix + spec.suffix).isEmpty()) {
      found.replaceAll(candidate -> wrap(candidate, spec));
    }
    found.addAll(0, earlier);
  }

  private void collect(CompletionSpec spec, SpecContext context)
      throws ExpansionException, IOException, InterruptedException {
    Completion completion = context.completion();
    spec.actions.forEach(action -> completers.action(action, completion));
    if (!spec.glob.isEmpty()) {
      completers.glob(spec.glob, completion);
      completers.dropIgnored(completion.candidates());
    }
    completion.addMatching(spec.words);
    completion.addMatching(new WordExpander(state).expandList(spec.wordList));
    spec.function.accept(context);
    if (!spec.command.isEmpty()) {
      List<String> command = new ArrayList<>(spec.command);
      command.addAll(List.of(context.command(), completion.text(), context.previousWord()));
      ExternalCompleter.run(command, completion, context.simpleCommand, spec.timeout)
          .forEach(completion::add);
    }
  }

  private Candidate wrap(Candidate plain, CompletionSpec spec) {
    Candidate wrapped =
        Candidate.of(spec.prefix + plain.text() + spec.suffix).withDescription(plain.description());
    return plain.file() == null ? wrapped : completers.asFile(wrapped);
  }

  private static String withWord(String filter, String word) {
    var pattern = new StringBuilder();
    for (int i = 0; i < filter.length(); i++) {
      char c = filter.charAt(i);
      if (c == '\\' && i + 1 < filter.length()) {
        pattern.append(c).append(filter.charAt(++i));
      } else {
        pattern.append(c == '&' ? Wildcard.escape(word) : String.valueOf(c));
      }
    }
    return pattern.toString();
  }
}
