package org.twinline.readline.internal.history.format;

import java.nio.file.Path;
import java.util.Locale;
import org.twinline.readline.history.HistoryFormat;

/**
 * What is known of a file's format before it is read.
 *
 * @param format the format of the file if it is empty
 * @param strength whether that also holds for a file with entries
 */
public record FormatHint(HistoryFormat format, Strength strength) {
  /** How far a hint counts against what a file shows. */
  public enum Strength {
    /** The file had this format before it was emptied. */
    REMEMBERED,
    /** The file's name suggests it, which counts if the file shows no other. */
    NAMED,
    /** The application says so, which counts unless the file cannot be in this format. */
    STATED
  }

  /** Returns the hint in a file's name. */
  public static FormatHint of(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    if (name.equals(".python_history")) {
      return new FormatHint(HistoryFormat.PYTHON, Strength.NAMED);
    } else if (name.equals(".zsh_history") || name.equals(".zhistory")) {
      return new FormatHint(HistoryFormat.ZSH, Strength.NAMED);
    }
    return new FormatHint(HistoryFormat.BASH, Strength.REMEMBERED);
  }

  /** Returns the hint that holds once the file has been seen in a format. */
  public FormatHint afterSeeing(HistoryFormat seen) {
    return strength == Strength.REMEMBERED ? new FormatHint(seen, strength) : this;
  }
}
