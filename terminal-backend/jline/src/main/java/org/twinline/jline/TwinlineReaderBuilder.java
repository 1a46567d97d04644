package org.twinline.jline;

import java.util.Map;
import org.jline.reader.Completer;
import org.jline.reader.CompletionMatcher;
import org.jline.reader.Expander;
import org.jline.reader.Highlighter;
import org.jline.reader.History;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.Parser;
import org.jline.terminal.Terminal;
import org.jspecify.annotations.Nullable;
import org.twinline.jline.internal.compat.JLineVersion;
import org.twinline.jline.internal.reader.EngineLineReader;
import org.twinline.jline.internal.reader.ReaderOverride;

/**
 * Builds a JLine {@link LineReader} whose lines Twinline edits, with the user's inputrc. It has the
 * methods of {@link LineReaderBuilder}, and needs the application's {@code jline-reader}.
 *
 * <pre>{@code
 * LineReader reader = TwinlineReaderBuilder.builder().terminal(terminal).parser(parser).build();
 * }</pre>
 */
public final class TwinlineReaderBuilder {
  private final LineReaderBuilder jline = LineReaderBuilder.builder();
  private @Nullable CompletionMatcher matcher;

  private TwinlineReaderBuilder() {}

  /**
   * Returns a new builder.
   *
   * @throws IllegalStateException if JLine is older than 3.21, or its jars differ in version
   */
  public static TwinlineReaderBuilder builder() {
    JLineVersion.checkReader();
    return new TwinlineReaderBuilder();
  }

  /**
   * Makes JLine's own {@link LineReaderBuilder} build these readers, until the result is closed.
   * This is for a program that you cannot change.
   *
   * @throws IllegalStateException if {@code LineReaderBuilder} was used before the first call, or
   *     if JLine is on the module path or older than 3.21
   */
  public static Installation install() {
    JLineVersion.checkReader();
    return ReaderOverride.install()::run;
  }

  /** Sets the terminal, instead of the one that {@code TerminalBuilder} gives. */
  public TwinlineReaderBuilder terminal(@Nullable Terminal terminal) {
    jline.terminal(terminal);
    return this;
  }

  /** Sets the name that {@code $if} tests in an inputrc, instead of the terminal's. */
  public TwinlineReaderBuilder appName(@Nullable String appName) {
    jline.appName(appName);
    return this;
  }

  /** Sets the map that holds JLine's variables, and adds those set so far to it. */
  public TwinlineReaderBuilder variables(Map<String, Object> variables) {
    jline.variables(variables);
    return this;
  }

  /** Sets one of JLine's variables. */
  public TwinlineReaderBuilder variable(String name, @Nullable Object value) {
    jline.variable(name, value);
    return this;
  }

  /** Sets one of JLine's options. */
  public TwinlineReaderBuilder option(LineReader.Option option, boolean value) {
    jline.option(option, value);
    return this;
  }

  /** Sets the history, which goes on loading, filtering and saving its own entries. */
  public TwinlineReaderBuilder history(@Nullable History history) {
    jline.history(history);
    return this;
  }

  /** Sets what Tab completes with. */
  public TwinlineReaderBuilder completer(@Nullable Completer completer) {
    jline.completer(completer);
    return this;
  }

  /** Sets what colours the line. */
  public TwinlineReaderBuilder highlighter(@Nullable Highlighter highlighter) {
    jline.highlighter(highlighter);
    return this;
  }

  /** Sets what finds the words of a line, and whether it continues on another row. */
  public TwinlineReaderBuilder parser(@Nullable Parser parser) {
    jline.parser(parser);
    return this;
  }

  /** Sets what expands a line as it is accepted. */
  public TwinlineReaderBuilder expander(@Nullable Expander expander) {
    jline.expander(expander);
    return this;
  }

  /** Sets what chooses among the completer's candidates. */
  public TwinlineReaderBuilder completionMatcher(@Nullable CompletionMatcher completionMatcher) {
    matcher = completionMatcher;
    return this;
  }

  /** Builds the reader. It is a {@code LineReaderImpl}, for programs that cast it. */
  public LineReader build() {
    return EngineLineReader.replacing(jline.build(), matcher);
  }
}
