package org.twinline.shell;

/** An expansion that failed. The message starts with the text at fault. */
public final class ExpansionException extends Exception {
  private static final long serialVersionUID = 1;

  /** Creates one with the message {@code text: problem}. */
  public ExpansionException(String text, String problem) {
    super(text + ": " + problem);
  }
}
