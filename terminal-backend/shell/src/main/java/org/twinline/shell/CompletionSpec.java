package org.twinline.shell;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How a command's arguments are completed. Immutable. Whatever the order of the builder's calls,
 * the steps run in the order in which its methods are listed.
 */
public final class CompletionSpec {
  final List<Action> actions;
  final String glob;
  final Collection<String> words;
  final String wordList;
  final Consumer<SpecContext> function;
  final List<String> command;
  final @Nullable Duration timeout;
  final String filter;
  final String prefix;
  final String suffix;
  final Set<SpecOption> options;

  private CompletionSpec(Builder builder) {
    actions = List.copyOf(builder.actions);
    glob = builder.glob;
    words = builder.words;
    wordList = builder.wordList;
    function = builder.function;
    command = builder.command;
    timeout = builder.timeout;
    filter = builder.filter;
    prefix = builder.prefix;
    suffix = builder.suffix;
    options = Set.copyOf(builder.options);
  }

  /** Returns a builder of a spec that offers nothing yet. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from this spec. */
  public Builder toBuilder() {
    var builder = new Builder().glob(glob).words(words).wordList(wordList).function(function);
    builder.actions.addAll(actions);
    builder.options.addAll(options);
    builder.command = command;
    builder.timeout = timeout;
    return builder.filter(filter).prefix(prefix).suffix(suffix);
  }

  /** The steps of a spec. Each names the option of Bash's {@code complete} that it stands for. */
  public static final class Builder {
    private final List<Action> actions = new ArrayList<>();
    private final Set<SpecOption> options = EnumSet.noneOf(SpecOption.class);
    private String glob = "";
    private Collection<String> words = List.of();
    private String wordList = "";
    private Consumer<SpecContext> function = context -> {};
    private List<String> command = List.of();
    private @Nullable Duration timeout;
    private String filter = "";
    private String prefix = "";
    private String suffix = "";

    private Builder() {}

    /** Offers the names of these kinds that start with the word ({@code -A}). */
    public Builder actions(Action... more) {
      actions.addAll(List.of(more));
      return this;
    }

    /** Offers the files that match a pattern, whatever the word is ({@code -G}). */
    public Builder glob(String pattern) {
      glob = pattern;
      return this;
    }

    /** Offers those of these words that start with the word. Nothing in them is expanded. */
    public Builder words(String... words) {
      return words(List.of(words));
    }

    /** Like {@link #words(String...)}, with what a collection holds at each completion. */
    public Builder words(Collection<String> words) {
      this.words = words;
      return this;
    }

    /**
     * Splits a list at {@code IFS}, expands it as a shell would, and offers the results that start
     * with the word ({@code -W}).
     */
    public Builder wordList(String list) {
      wordList = list;
      return this;
    }

    /** Offers whatever a function adds ({@code -F}). */
    public Builder function(Consumer<SpecContext> function) {
      this.function = function;
      return this;
    }

    /**
     * Offers each line that a program prints ({@code -C}). It gets three more arguments (the
     * command, the word and the word before it) and the variables {@code COMP_LINE}, {@code
     * COMP_POINT}, {@code COMP_KEY} and {@code COMP_TYPE}. The interrupt key kills it.
     */
    public Builder command(String... programAndArguments) {
      command = List.of(programAndArguments);
      return this;
    }

    /** Also kills the {@link #command} when it has run this long. By default there is no limit. */
    public Builder timeout(Duration limit) {
      timeout = limit;
      return this;
    }

    /**
     * Drops the candidates that match a pattern, or after a leading {@code !} those that do not
     * ({@code -X}). An {@code &} stands for the word.
     */
    public Builder filter(String pattern) {
      filter = pattern;
      return this;
    }

    /** Puts text before each candidate ({@code -P}). */
    public Builder prefix(String text) {
      prefix = text;
      return this;
    }

    /** Puts text after each candidate ({@code -S}). */
    public Builder suffix(String text) {
      suffix = text;
      return this;
    }

    /** Turns options on ({@code -o}). */
    public Builder options(SpecOption... more) {
      options.addAll(List.of(more));
      return this;
    }

    /** Turns options off ({@code compopt +o}). */
    public Builder without(SpecOption... fewer) {
      options.removeAll(List.of(fewer));
      return this;
    }

    /** Returns the spec. */
    public CompletionSpec build() {
      return new CompletionSpec(this);
    }
  }
}
