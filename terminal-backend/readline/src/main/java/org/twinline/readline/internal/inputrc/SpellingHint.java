package org.twinline.readline.internal.inputrc;

import java.util.Collection;
import java.util.Locale;
import java.util.TreeSet;

/** Finds the name that a misspelt one was meant to be. */
public final class SpellingHint {
  private static final int MAX_EDITS = 3;

  private SpellingHint() {}

  /** Returns the end of a message that offers the nearest name, or "" if none is near. */
  public static String of(String typed, Collection<String> names) {
    String word = typed.toLowerCase(Locale.ROOT).replace('_', '-');
    String suggestion = "";
    int fewest = Math.min(MAX_EDITS, (word.length() + 1) / 3) + 1;
    for (String name : new TreeSet<>(names)) {
      if (Math.abs(name.length() - word.length()) < fewest) {
        int edits = edits(word, name.toLowerCase(Locale.ROOT));
        if (edits < fewest) {
          fewest = edits;
          suggestion = "; did you mean `" + name + "`?";
        }
      }
    }
    return suggestion;
  }

  /** Counts the insertions, deletions, replacements and swaps that turn one word into another. */
  private static int edits(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
