package org.twinline.readline.internal.history.format;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.history.HistoryFormat;
import org.twinline.readline.internal.history.format.FormatHint.Strength;

/**
 * Tells a file's format from all of its lines. Bash's format can hold a line of any other, so a
 * file is Bash's unless it gives good reason to think otherwise.
 */
final class FormatSurvey {
  /** This many lines of one kind are more than a user would have typed by chance. */
  private static final int MANY = 10;

  private String firstLine = "";
  private long lineCount;
  private boolean hasText;
  private long filledLines;
  private boolean hasBashTimestamp;
  private boolean hasCountWithoutCr;
  private long plainTimes;
  private long looseTimes;
  private boolean endsInCrlf;

  private long jlineEntries;
  private boolean endsInCutOffJlineEntry;
  private long libeditEntries;

  private long zshEntries;
  private long timedZshEntries;
  private boolean hasZshEscapes;
  private boolean zshEntryContinues;
  private boolean zshEntryIsTimed;

  /** The first of the lines just read that all ended in CR LF. */
  private @Nullable String crlfRunStart;

  private int crlfRunLength;
  private boolean crlfRunIsStatement;
  private boolean hasPythonStatement;

  private FormatSurvey() {}

  static Dialect dialectOf(Lines lines, FormatHint hint) throws IOException {
    var survey = new FormatSurvey();
    while (lines.hasNext()) {
      survey.note(lines.nextVerbatim(), lines.wasTerminated());
    }
    return survey.dialect(survey.format(hint));
  }

  /** Returns whether a line could make a file pass for another format than Bash's. */
  static boolean showsAnotherFormat(String line) {
    return LibeditCodec.isHeader(line)
        || JlineCodec.isEntry(line)
        || ZshCodec.isTimed(line)
        || ZshCodec.hasEscapedBytes(line);
  }

  private void note(String verbatim, boolean terminated) {
    String line = Lines.cleaned(verbatim);
    boolean crlf = verbatim.endsWith("\r");
    firstLine = lineCount++ == 0 ? line : firstLine;
    if (line.startsWith("#")) {
      noteBash(line, crlf);
    }
    noteZsh(line);
    if (terminated) {
      endsInCrlf = crlf;
      notePython(line, crlf);
    }
    hasText |= !line.isEmpty();
    if (!line.isBlank()) {
      filledLines++;
      libeditEntries += LibeditCodec.isEntry(line) ? 1 : 0;
      if (JlineCodec.isEntry(line)) {
        jlineEntries++;
      } else {
        endsInCutOffJlineEntry = !terminated && JlineCodec.isCutOffEntry(line);
      }
    }
  }

  private void noteBash(String line, boolean crlf) {
    if (Timestamp.showsBash(line) && !(zshEntryContinues && zshEntryIsTimed)) {
      hasBashTimestamp = true;
      boolean counted = line.indexOf(' ') > 0;
      hasCountWithoutCr |= counted && !crlf;
      plainTimes += counted ? 0 : 1;
    }
    looseTimes += Timestamp.parseLoose(line) == null ? 0 : 1;
  }

  private void noteZsh(String line) {
    if (!zshEntryContinues && !line.isBlank()) {
      zshEntries++;
      zshEntryIsTimed = ZshCodec.isTimed(line);
      timedZshEntries += zshEntryIsTimed ? 1 : 0;
    }
    zshEntryContinues = line.endsWith("\\");
    hasZshEscapes = hasZshEscapes || ZshCodec.hasEscapedBytes(line);
  }

  private void notePython(String line, boolean crlf) {
    if (crlfRunStart != null && crlfRunLength++ == 1) {
      crlfRunIsStatement = PythonCodec.beginStatement(crlfRunStart, line);
    }
    if (!crlf) {
      hasPythonStatement |= crlfRunStart != null && crlfRunIsStatement;
      crlfRunStart = null;
    } else if (crlfRunStart == null) {
      crlfRunStart = line;
      crlfRunLength = 1;
    }
  }

  private HistoryFormat format(FormatHint hint) {
    boolean hasHeader = LibeditCodec.isHeader(firstLine);
    if (!hasText || (hint.strength() == Strength.STATED && mayBe(hint.format()))) {
      return hint.format();
    } else if (hasHeader && !hasCountWithoutCr && prevail(libeditEntries, filledLines)) {
      return HistoryFormat.LIBEDIT;
    } else if (hasBashTimestamp) {
      return HistoryFormat.BASH;
    } else if (prevail(jlineEntries, filledLines - (endsInCutOffJlineEntry ? 1 : 0))) {
      return HistoryFormat.JLINE;
    } else if (hasZshEscapes || prevail(timedZshEntries, zshEntries)) {
      return HistoryFormat.ZSH;
    } else if (hasPythonStatement) {
      return HistoryFormat.PYTHON;
    }
    return hint.strength() == Strength.NAMED ? hint.format() : HistoryFormat.BASH;
  }

  private boolean mayBe(HistoryFormat format) {
    return format == HistoryFormat.LIBEDIT
        ? LibeditCodec.isHeader(firstLine)
        : format != HistoryFormat.JLINE || jlineEntries > 0;
  }

  /**
   * A few stray lines, which a crash or another program left, do not change a long file's format.
   */
  private static boolean prevail(long some, long all) {
    return some > 0 && (some == all || (some >= MANY && some * 2 > all));
  }

  private Dialect dialect(HistoryFormat format) {
    if (format != HistoryFormat.BASH && format != HistoryFormat.BASH_JOINED) {
      boolean timed = format == HistoryFormat.ZSH && (zshEntries == 0 || timedZshEntries > 0);
      return new Dialect(format, timed, false, false);
    }
    // A single loose timestamp among many lines may well be an entry.
    boolean alternates = filledLines > 1 && 2 * (looseTimes + plainTimes) >= filledLines;
    boolean timed =
        Timestamp.parse(firstLine) != null
            || (Timestamp.parseLoose(firstLine) != null && (looseTimes > 1 || alternates));
    boolean crlf = endsInCrlf && !hasCountWithoutCr;
    return new Dialect(format, timed, timed || looseTimes >= MANY, crlf);
  }
}
