package org.twinline.readline.completion;

/** What is done with the candidates. Unless a mode says otherwise, a lone one finishes the word. */
public enum CompletionMode {
  /** Inserts what the candidates start with, and rings the bell. */
  COMPLETE,
  /** Inserts what the candidates start with, and lists them. */
  COMPLETE_AND_LIST,
  /** Inserts what the candidates start with, and lists them if that adds nothing. */
  COMPLETE_OR_LIST,
  /** Lists the candidates, even a lone one, and leaves the line alone. */
  LIST,
  /** Replaces the word with all the candidates. */
  INSERT_ALL,
  /** Replaces the word with one candidate, and with the next when the command is repeated. */
  MENU,
  /** Prints the candidates for another program to read, and leaves the line alone. */
  EXPORT
}
