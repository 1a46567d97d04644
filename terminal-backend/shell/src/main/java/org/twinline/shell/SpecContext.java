package org.twinline.shell;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.twinline.readline.completion.Completion;
import org.twinline.shell.internal.syntax.SimpleCommand;

/** One completion by a {@link CompletionSpec}, as its function sees it. */
public final class SpecContext {
  final SimpleCommand simpleCommand;
  final Set<SpecOption> options = EnumSet.noneOf(SpecOption.class);
  private final Completion completion;
  private final SpecSteps steps;

  SpecContext(Completion completion, SimpleCommand simpleCommand, SpecSteps steps) {
    this.completion = completion;
    this.simpleCommand = simpleCommand;
    this.steps = steps;
  }

  /** Returns the completion, which has the word and takes the candidates. */
  public Completion completion() {
    return completion;
  }

  /** Returns the command whose arguments are being completed, as it was typed. */
  public String command() {
    return simpleCommand.name();
  }

  /** Returns the command's words as they were typed, like {@code COMP_WORDS}. */
  public List<String> words() {
    return simpleCommand.words();
  }

  /** Returns which of the {@link #words} point is in, like {@code COMP_CWORD}. */
  public int wordIndex() {
    return simpleCommand.wordIndex();
  }

  /** Returns the word before the one that point is in, or an empty string. */
  public String previousWord() {
    return wordIndex() == 0 ? "" : words().get(wordIndex() - 1);
  }

  /** Turns an option on or off for this completion alone, like {@code compopt}. */
  public void setOption(SpecOption option, boolean on) {
    if (on) {
      options.add(option);
    } else {
      options.remove(option);
    }
  }

  /** Adds the candidates of another spec's steps, like {@code compgen}. Its options are ignored. */
  public void generate(CompletionSpec spec) {
    steps.generate(spec, this);
  }
}
