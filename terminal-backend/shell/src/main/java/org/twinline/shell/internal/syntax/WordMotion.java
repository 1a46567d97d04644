package org.twinline.shell.internal.syntax;

import java.util.BitSet;

/** Moves through a line by words that end at unquoted metacharacters. */
public final class WordMotion {
  private final BitSet separators = new BitSet();
  private final BitSet quotations = new BitSet();

  private final int length;

  public WordMotion(CharSequence text) {
    String line = text.toString();
    length = line.length();
    for (int at = 0; at < length; ) {
      char c = line.charAt(at);
      separators.set(at, ShellSyntax.METACHARACTERS.indexOf(c) >= 0);
      // The words inside an unquoted substitution are stops too.
      int end = c == '$' || c == '`' ? at + 1 : Math.min(length, ShellSyntax.skip(line, at));
      if (c == '"' || c == '\'') {
        quotations.set(at, end);
      }
      at = end;
    }
    separators.set(length);
  }

  /** Returns whether a move forward to a position found no word to end there. */
  public boolean endsInSeparator(int position) {
    return separators.get(position - 1);
  }

  /** Returns the end of the {@code count}th word on, or if negative the start of one back. */
  public int move(int from, int count) {
    int at = from;
    for (int left = count; left > 0 && at < length; left--) {
      // From within a quotation Bash goes no further than its end.
      at =
          at > 0 && quotations.get(at)
              ? quotations.nextClearBit(at)
              : separators.nextSetBit(Math.min(length, separators.nextClearBit(at)));
    }
    for (int left = count; left < 0 && at > 0; left++) {
      at = separators.previousSetBit(separators.previousClearBit(at - 1)) + 1;
      // Bash takes a word that starts at the second character to start at the first.
      at = at == 1 ? 0 : at;
    }
    return at;
  }
}
