package org.twinline.readline;

/** How a read ended. In a masked read, only {@link Line} carries text. */
public sealed interface ReadResult {
  /** The user accepted a line. It has no line terminator. */
  record Line(String text) implements ReadResult {}

  /** The user pressed the end-of-file key on an empty line, or the terminal went away. */
  record EndOfInput(String unfinished) implements ReadResult {}

  /** The user pressed the interrupt key, usually Ctrl-C. */
  record Interrupted(String unfinished) implements ReadResult {}

  /** The request's time ran out. */
  record TimedOut(String unfinished) implements ReadResult {}

  /** The program ended the read: it cancelled it, closed the reader or interrupted the thread. */
  record Cancelled(String unfinished) implements ReadResult {}
}
