package org.twinline.repl.internal;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;

/** Ends the handling of an entry, with a message for the user. */
public final class ReplException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public ReplException(String message) {
    super(message);
  }

  public ReplException(String what, IOException cause) {
    super(what + ": " + reason(cause), cause);
  }

  private static String reason(IOException problem) {
    if (problem instanceof NoSuchFileException) {
      return "there is no such file or folder";
    } else if (problem instanceof AccessDeniedException) {
      return "permission is denied";
    } else if (problem instanceof CharacterCodingException) {
      return "it is not text in UTF-8";
    }
    return String.valueOf(problem.getMessage());
  }
}
