package org.twinline.inspector.look;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Puts text and failures into a form that fits on a label. */
public final class LabelText {
  private LabelText() {}

  /** Returns text on one line, with control characters as {@code ^X}, and cut after a limit. */
  public static String visible(String text, int limit) {
    var shown = new StringBuilder();
    int at = 0;
    for (; at < text.length() && shown.length() < limit; at = text.offsetByCodePoints(at, 1)) {
      int c = text.codePointAt(at);
      if (!Character.isISOControl(c)) {
        shown.appendCodePoint(c);
      } else if (c < 0x80) {
        shown.append('^').append((char) (c ^ 0x40));
      } else {
        shown.append('\\').append(Integer.toOctalString(c));
      }
    }
    return at < text.length() ? shown + "…" : shown.toString();
  }

  /** Returns a count with its noun, such as "1 key" or "2 keys". */
  public static String count(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Returns why a file could not be used, without its name. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "there is no such file or folder";
    } else if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason =
        failure instanceof FileSystemException file ? file.getReason() : failure.getMessage();
    return Objects.requireNonNullElse(reason, failure.getClass().getSimpleName());
  }
}
