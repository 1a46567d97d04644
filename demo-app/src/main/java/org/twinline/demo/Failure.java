package org.twinline.demo;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Objects;

/** Ends a command with status 2 and a one-line reason: wrong usage, or input it cannot read. */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Takes the reason as the user will read it, after {@code twinline: }. */
  public Failure(String reason) {
    super(reason);
  }

  /** Takes what failed, such as {@code "cannot read " + file}, and adds the system's reason. */
  public Failure(String what, IOException cause) {
    super(what + ": " + reason(cause), cause);
  }

  /** Returns the system's reason, after the file's name if the exception knows it. */
  public static String describe(IOException problem) {
    return problem instanceof FileSystemException file && file.getFile() != null
        ? file.getFile() + ": " + reason(problem)
        : reason(problem);
  }

  /** Replaces control characters, which a file's name may hold, with visible escapes. */
  public static String oneLine(String text) {
    var line = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      line.append(Character.isISOControl(c) ? String.format("\\x%02x", (int) c) : c);
    }
    return line.toString();
  }

  private static String reason(IOException problem) {
    if (problem instanceof NoSuchFileException) {
      return "No such file or directory";
    }
    if (problem instanceof AccessDeniedException) {
      return "Permission denied";
    }
    if (problem instanceof NotDirectoryException) {
      return "Not a directory";
    }
    String reason =
        problem instanceof FileSystemException file ? file.getReason() : problem.getMessage();
    return Objects.requireNonNullElse(reason, problem.getClass().getSimpleName());
  }
}
