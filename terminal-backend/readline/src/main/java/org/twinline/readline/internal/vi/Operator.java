package org.twinline.readline.internal.vi;

import org.twinline.readline.internal.line.Characters;
import org.twinline.readline.internal.line.Motions;

/** What can be done to the text that a motion passes over. */
enum Operator {
  DELETE("eEft;,%"),
  CHANGE("eEft;,%"),
  YANK("eEft;,");

  /** The motions that, going forward, take in the character on which they stop. */
  private final String inclusiveMotions;

  Operator(String inclusiveMotions) {
    this.inclusiveMotions = inclusiveMotions;
  }

  /** Returns where the text ends for a motion that went forward from {@code start}, or nowhere. */
  int end(CharSequence line, int motion, int start, int stop) {
    if (inclusiveMotions.indexOf(motion) >= 0) {
      return Characters.next(line, stop);
    }
    if (this == CHANGE && (motion == 'w' || motion == 'W') && stop < line.length()) {
      // Changing a word spares the blanks after it.
      return Math.max(Motions.skipBack(line, stop, Motions::isBlank), Characters.next(line, start));
    }
    return stop;
  }
}
