package org.twinline.readline.internal.vi;

import java.util.function.IntPredicate;
import org.twinline.readline.internal.line.Characters;
import org.twinline.readline.internal.line.Motions;

/** vi's two kinds of word, and the positions reached by moving over one. */
enum Words {
  /** A run of ASCII letters, digits and underscores, or a run of anything else but blanks. */
  SMALL,
  /** A run of anything but blanks. */
  BIG;

  static boolean isIdentifier(int c) {
    return c == '_' || (c < 0x80 && Character.isLetterOrDigit(c));
  }

  /** Returns the start of the next word, or the end of the text. */
  int next(CharSequence text, int from) {
    return Motions.skip(text, pastWord(text, from), Motions::isBlank);
  }

  /** Returns the nearest start of a word before a position. */
  int previous(CharSequence text, int from) {
    int end = Motions.skipBack(text, from, Motions::isBlank);
    if (end == 0) {
      return 0;
    }
    int start = Motions.skipBack(text, end, sameKindAs(text, Characters.previous(text, end)));
    // GNU takes a word that starts at the second character to start at the first.
    return start == 1 && text.charAt(0) < 0x80 ? 0 : start;
  }

  /** Returns the nearest last character of a word after a position, or the end of the text. */
  int end(CharSequence text, int from) {
    int inWord = Motions.skip(text, Characters.next(text, from), Motions::isBlank);
    return inWord == text.length() ? inWord : Characters.previous(text, pastWord(text, inWord));
  }

  private int pastWord(CharSequence text, int from) {
    return from == text.length() || Motions.isBlank(text.charAt(from))
        ? from
        : Motions.skip(text, from, sameKindAs(text, from));
  }

  private IntPredicate sameKindAs(CharSequence text, int index) {
    boolean identifier = isIdentifier(text.charAt(index));
    return c -> !Motions.isBlank(c) && (this == BIG || isIdentifier(c) == identifier);
  }
}
