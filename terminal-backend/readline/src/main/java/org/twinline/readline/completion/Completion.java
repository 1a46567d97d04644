package org.twinline.readline.completion;

import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.twinline.readline.Editor;

/**
 * One attempt at completion, as a {@link Completer} sees it: the word, the candidates so far, and
 * how they will be treated. The choices start from their defaults at each attempt. Applications do
 * not implement this interface, and it may gain methods.
 */
public interface Completion {
  /** Returns the editor, for the whole line, the variables, the environment and the key. */
  Editor editor();

  /** Returns the whole line, as it was when the attempt began. */
  String line();

  /** Returns where the cursor was in {@link #line}. */
  int point();

  /** Returns the words before this one, as the syntax splits them, without their quoting. */
  List<String> words();

  /** Returns the words after the one that holds the cursor, in the same way. */
  List<String> wordsAfter();

  /** Returns the name that a dot joins to the word's start, such as the o of o.id; or "". */
  String qualifier();

  /**
   * Has another completer go on with this attempt on an executor, once the running one returns. See
   * {@link Completer#async}.
   */
  void continueOn(Executor executor, Completer rest);

  /** Returns whether the user has typed on, so that nobody waits for the answer any more. */
  boolean isCancelled();

  /** Returns what will be done with the candidates. */
  CompletionMode mode();

  /** Returns the word without its quoting. This is what candidates are compared with. */
  String word();

  /** Returns the word as it stands in the line, from {@link #start} to {@link #end}. */
  String text();

  /** Returns where the word starts in the line, which is after its {@link #openQuote}. */
  int start();

  /** Returns where the word ends in the line: at point, unless {@link #setRange} moved it. */
  int end();

  /** Returns the quote before the word that is not yet closed, or an empty string. */
  String openQuote();

  /**
   * Chooses the text that a candidate replaces, in place of the word that the syntax found.
   *
   * @throws IndexOutOfBoundsException if the range is not within the line
   */
  void setRange(int start, int end);

  /**
   * Returns whether a text starts with the word, heeding {@code completion-ignore-case} and, for
   * the menu, {@code completion-menu-matching}.
   */
  boolean matches(String text);

  /** Adds a candidate, whether or not it starts with the word. */
  default void add(String text) {
    add(Candidate.of(text));
  }

  /** Adds a candidate, whether or not it starts with the word. */
  default void add(Candidate candidate) {
    candidates().add(candidate);
  }

  /** Adds each of the texts that {@link #matches}. */
  default void addMatching(Iterable<String> texts) {
    for (String text : texts) {
      if (matches(text)) {
        add(text);
      }
    }
  }

  /** Adds each key that {@link #matches}, with its value as the description. */
  default void addMatching(Map<String, String> descriptions) {
    descriptions.forEach(
        (text, description) -> {
          if (matches(text)) {
            add(Candidate.of(text).withDescription(description));
          }
        });
  }

  /** Returns the candidates so far, as a list that may be filtered and rearranged. */
  List<Candidate> candidates();

  /** Sets what follows a finished word at the end of the line. The default is a space. */
  void setSuffix(String suffix);

  /** Sets whether a finished word closes its open quote, as it does by default. */
  void setClosesQuote(boolean closes);

  /** Sets how candidates are quoted as they go into the line, in place of the syntax's way. */
  void setQuoting(Quoting quoting);

  /**
   * Sets whether several candidates replace the word with what they start with, as by default. Turn
   * it off where the word is a pattern, or need not be at their start.
   */
  void setInsertsCommonPrefix(boolean inserts);

  /** Sets whether candidates are sorted by code point, as by default, or keep their order. */
  void setSorted(boolean sorted);

  /** Sets whether a text that was added twice counts twice. By default it counts once. */
  void setKeepsDuplicates(boolean keeps);

  /** Overrides the {@code mark-symlinked-directories} variable. */
  void setMarksSymlinkedDirectories(boolean marks);

  /** Has the candidates handed to {@code display} whenever they would be listed. */
  void setDisplay(Consumer<List<Candidate>> display);
}
