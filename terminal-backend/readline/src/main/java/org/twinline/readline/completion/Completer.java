package org.twinline.readline.completion;

import java.util.Collection;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Function;
import org.twinline.readline.Editor;

/**
 * Finds what the word before point could become.
 *
 * <pre>{@code
 * Readline.builder(terminal).completer(Completer.words("start", "status", "stop"))
 * }</pre>
 */
@FunctionalInterface
public interface Completer {

  /**
   * Adds candidates to a completion, and sets how they are treated. If this throws, the exception
   * is reported and the line stays as it was.
   */
  void complete(Completion completion);

  /** Returns how the word is found and quoted. This is asked anew before each completion. */
  default WordSyntax syntax(Editor editor) {
    return WordSyntax.PLAIN;
  }

  /** Returns this completer with another syntax. */
  default Completer withSyntax(WordSyntax syntax) {
    return withSyntax(this, editor -> syntax);
  }

  /** Returns a completer with this one's syntax that turns to another if this one finds nothing. */
  default Completer orElse(Completer fallback) {
    Completer both =
        completion -> {
          complete(completion);
          if (completion.candidates().isEmpty()) {
            fallback.complete(completion);
          }
        };
    return withSyntax(both, this::syntax);
  }

  /**
   * Returns this completer run on a thread of its own, so that typing goes on while it works. A key
   * that changes the line or point {@linkplain Completion#isCancelled cancels} it, and its answer
   * is dropped. It must not use {@link Completion#editor}, but for the environment and variables.
   */
  default Completer async() {
    return async(
        task -> {
          var thread = new Thread(task, "twinline-completer");
          thread.setDaemon(true);
          thread.start();
        });
  }

  /** Like {@link #async()}, on an executor such as the application's UI thread. */
  default Completer async(Executor executor) {
    return withSyntax(completion -> completion.continueOn(executor, this), this::syntax);
  }

  private static Completer withSyntax(Completer completer, Function<Editor, WordSyntax> syntax) {
    return new Completer() {
      @Override
      public void complete(Completion completion) {
        completer.complete(completion);
      }

      @Override
      public WordSyntax syntax(Editor editor) {
        return syntax.apply(editor);
      }
    };
  }

  /** Returns a completer that offers nothing. */
  static Completer none() {
    return completion -> {};
  }

  /** Returns a completer of fixed words. */
  static Completer words(String... words) {
    return words(List.of(words));
  }

  /** Returns a completer of the words that are in a collection at the time of each completion. */
  static Completer words(Collection<String> words) {
    return completion -> completion.addMatching(words);
  }

  /** Returns a completer of file names and {@code ~user} that quotes as a shell needs. */
  static FileCompleter files() {
    return FileCompleter.QUOTING;
  }

  /** Returns the default completer: GNU's completion of file names, which knows no quoting. */
  static FileCompleter plainFiles() {
    return FileCompleter.PLAIN;
  }

  /** Returns a completer of users' names. After a {@code ~} they stand for home folders. */
  static Completer users() {
    return FileCompleter::addUsers;
  }
}
