package org.twinline.readline.internal.line;

import org.twinline.readline.Editor;

/** Refuses an insertion that would take a line past its limit. The line is unchanged. */
public final class LineTooLongException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  /** Creates the refusal. */
  public LineTooLongException() {
    super("a line cannot be longer than " + Editor.MAX_LINE_LENGTH + " characters");
  }
}
