package org.twinline.readline.internal.line;

import org.twinline.readline.Editor;

/** Refuses an insertion that would take a line past its limit. The line is unchanged. */
public final class LineTooLongException extends IllegalStateException {
  private static final long serialVersionUID = 1;

  /** Refuses a line of more than {@link Editor#MAX_LINE_LENGTH} characters. */
  public LineTooLongException() {
    super("a line cannot be longer than " + Editor.MAX_LINE_LENGTH + " characters");
  }

  /** Refuses a line that would take more than its share of the heap. */
  public LineTooLongException(long budget) {
    super("a line cannot take more than " + (budget >> 20) + " MiB of this program's memory");
  }
}
