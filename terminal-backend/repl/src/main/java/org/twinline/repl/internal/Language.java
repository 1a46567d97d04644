package org.twinline.repl.internal;

import org.twinline.readline.ReadRequest;
import org.twinline.readline.completion.Completer;

/** What a REPL needs to know of its language. It adds its own slash commands when it is created. */
public interface Language extends AutoCloseable {
  /** Returns the word in the prompt. */
  String name();

  /** Returns the name and version that the first line shows. */
  String title();

  /** Adds the language's own options to the next read. */
  ReadRequest customize(ReadRequest request);

  /** Returns whether a text can run, rather than needing more lines. */
  boolean isComplete(String text);

  /** Returns the completer of the name that ends at point. */
  Completer completer();

  /** Hears that a read has ended, before its text is handled. */
  default void readEnded() {}

  /** Runs a text, and tells the user what came of it. */
  void evaluate(String text);

  @Override
  void close();
}
