package org.twinline.console.paint;

import java.lang.Character.UnicodeScript;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.twinline.console.paint.Drawing.Row;

/** Finds the cells of a row that must be drawn together: words, emoji and ligatures. */
final class TextRuns {
  /** How a text is drawn. */
  enum Kind {
    /** One character with its marks. */
    CHARACTER,
    /** Letters that join or change places, shaped by the toolkit and fitted to their cells. */
    SHAPED,
    /** Punctuation, with the font's ligatures. */
    LIGATURE,
    EMOJI
  }

  /**
   * Text in logical order, and the columns that show it, from {@code start} to before {@code end}.
   */
  record Run(Kind kind, String text, int start, int end) {}

  static final @Nullable Run[] NONE = {};

  private static final int TATWEEL = 0x640;
  private static final String NON_JOINER = "\u200c";

  /**
   * A run ends at the next safe place after so many cells, so that its letters keep near their own.
   */
  private static final int LONG_RUN = 12;

  private static final int LONGEST_RUN = 64;

  /** Loaded when the first such character is met. */
  private static final class Scripts {
    static final Set<UnicodeScript> RIGHT_TO_LEFT =
        EnumSet.of(
            UnicodeScript.ARABIC,
            UnicodeScript.SYRIAC,
            UnicodeScript.NKO,
            UnicodeScript.MANDAIC,
            UnicodeScript.ADLAM);
    static final Set<UnicodeScript> LEFT_TO_RIGHT =
        EnumSet.of(
            UnicodeScript.DEVANAGARI,
            UnicodeScript.BENGALI,
            UnicodeScript.GURMUKHI,
            UnicodeScript.GUJARATI,
            UnicodeScript.ORIYA,
            UnicodeScript.TAMIL,
            UnicodeScript.TELUGU,
            UnicodeScript.KANNADA,
            UnicodeScript.MALAYALAM,
            UnicodeScript.SINHALA,
            UnicodeScript.THAI,
            UnicodeScript.LAO,
            UnicodeScript.TIBETAN,
            UnicodeScript.MYANMAR,
            UnicodeScript.KHMER,
            UnicodeScript.BALINESE,
            UnicodeScript.JAVANESE,
            UnicodeScript.SUNDANESE,
            UnicodeScript.TAI_THAM,
            UnicodeScript.MEETEI_MAYEK);
  }

  private final Row row;
  private @Nullable Run[] runs = NONE;

  private TextRuns(Row row) {
    this.row = row;
  }

  /** Returns each column's run, or {@link #NONE}. A cell that is drawn by itself has null. */
  static @Nullable Run[] of(Row row) {
    String[] text = row.text;
    for (String cell : text) {
      if (row.ligatures || cell.length() > 1 || (cell.length() == 1 && mayJoin(cell.charAt(0)))) {
        return new TextRuns(row).find();
      }
    }
    return NONE;
  }

  /** Rules the commonest characters out cheaply: Latin to Hebrew, box drawing, CJK and Hangul. */
  private static boolean mayJoin(int c) {
    return (c >= 0x600 && c < 0x2500)
        || (c >= 0x25a0 && c < 0x2c00)
        || (c >= 0xa800 && c < 0xac00)
        || c > 0xffff;
  }

  private @Nullable Run[] find() {
    for (int from = 0, to = 1; from < row.columns(); from = to++) {
      while (to < row.columns() && row.isReversed(to) == row.isReversed(from)) {
        to++;
      }
      findIn(from, to);
    }
    return runs;
  }

  /** Goes through cells of one direction, in logical order. */
  private void findIn(int from, int to) {
    boolean reversed = row.isReversed(from);
    int[] columns = new int[to - from];
    int count = 0;
    for (int i = 0; i < columns.length; i++) {
      int column = reversed ? to - 1 - i : from + i;
      if (!row.text(column).isEmpty()) {
        columns[count++] = column;
      }
    }
    for (int first = 0, end = 1; first < count; first = end++) {
      Kind kind = kindAt(columns[first]);
      if (kind != Kind.CHARACTER) {
        var text = new StringBuilder(row.text(columns[first]));
        for (;
            end < count && continues(kind, text, columns[end - 1], columns[end], end - first);
            end++) {
          text.append(row.text(columns[end]));
        }
        int last = Math.max(columns[first], columns[end - 1]);
        var run =
            new Run(
                kind,
                kind == Kind.SHAPED ? visible(text) : text.toString(),
                Math.min(columns[first], columns[end - 1]),
                last + row.span(last));
        if (kind == Kind.EMOJI) {
          addEmoji(run);
        } else if (end - first > 1) {
          add(run);
        }
      }
    }
  }

  private Kind kindAt(int column) {
    String text = row.text(column);
    int base = text.codePointAt(0);
    if (Emoji.mayStart(text)) {
      return Kind.EMOJI;
    } else if (!mayJoin(base)) {
      return row.ligatures && isPunctuation(text) && !row.isReversed(column)
          ? Kind.LIGATURE
          : Kind.CHARACTER;
    }
    // Letters that have not been reordered are left unjoined, each in its own cell.
    Set<UnicodeScript> shaped =
        row.isReversed(column) ? Scripts.RIGHT_TO_LEFT : Scripts.LEFT_TO_RIGHT;
    return shaped.contains(script(base)) ? Kind.SHAPED : Kind.CHARACTER;
  }

  private boolean continues(Kind kind, StringBuilder text, int before, int column, int length) {
    int next = row.text(column).codePointAt(0);
    if (length >= LONGEST_RUN) {
      return false;
    } else if (kind == Kind.EMOJI) {
      return Emoji.continues(text, next);
    } else if (row.ink(column).face() != row.ink(before).face() && !isMark(next)) {
      return false;
    } else if (kind == Kind.LIGATURE) {
      return isPunctuation(row.text(column));
    }
    boolean mayEnd = length >= LONG_RUN && !row.isReversed(column) && startsSyllable(text, next);
    return !mayEnd
        && !row.text(before).endsWith(NON_JOINER)
        && script(next) == script(text.codePointAt(0));
  }

  /** Thai's and Lao's AM are letters that behave as marks. */
  private static boolean startsSyllable(StringBuilder text, int next) {
    return Character.isLetter(text.codePointBefore(text.length()))
        && Character.isLetter(next)
        && next != 0xe33
        && next != 0xeb3;
  }

  /** Leaves out the invisible controls that have done their work, since a font may lack them. */
  private static String visible(StringBuilder text) {
    var visible = new StringBuilder();
    text.codePoints()
        .filter(c -> c < 0x2000 || c == 0x200d || Character.getType(c) != Character.FORMAT)
        .forEach(visible::appendCodePoint);
    return visible.toString();
  }

  private static boolean isMark(int codePoint) {
    return Character.getType(codePoint) == Character.COMBINING_SPACING_MARK;
  }

  private static UnicodeScript script(int codePoint) {
    return codePoint == TATWEEL ? UnicodeScript.ARABIC : UnicodeScript.of(codePoint);
  }

  private static boolean isPunctuation(String text) {
    char c = text.charAt(0);
    return text.length() == 1 && c > ' ' && c <= '~' && !Character.isLetterOrDigit(c);
  }

  /** An emoji that has one cell spreads into a blank after it. */
  private void addEmoji(Run run) {
    boolean narrow = run.end() - run.start() == row.scaleX;
    if (Emoji.isColored(run.text(), narrow)) {
      boolean spreads =
          narrow && run.end() < row.columns() && row.text(run.end()).equals(Row.BLANK);
      add(
          spreads
              ? new Run(Kind.EMOJI, run.text(), run.start(), run.end() + row.span(run.end()))
              : run);
    }
  }

  private void add(Run run) {
    if (runs.length == 0) {
      runs = new Run[row.columns()];
    }
    for (int column = run.start(); column < run.end(); column++) {
      runs[column] = run;
    }
  }
}
