package org.twinline.shell;

/** A choice about a {@link CompletionSpec}'s candidates, as with {@code complete -o}. */
public enum SpecOption {
  /** With no candidates, completes variables, users, hosts and patterns as Tab otherwise would. */
  BASH_DEFAULT,
  /** With no candidates, completes file names. */
  DEFAULT,
  /** With no candidates, completes folders' names. */
  DIRNAMES,
  /** Takes the candidates for file names: they are quoted, and a folder gets a slash. */
  FILENAMES,
  /** Leaves file names unquoted. */
  NO_QUOTE,
  /** Keeps the candidates in the order in which they were found. */
  NO_SORT,
  /** Adds no space after a finished word. */
  NO_SPACE,
  /** Offers folders' names as well. */
  PLUS_DIRS
}
