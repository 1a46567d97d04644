package org.twinline.readline.internal.completion;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/**
 * Finds, in one pass, the candidates whose text has not come before. A set of every text would cost
 * an object for each, so this is a table of indexes, and it fetches a text only if a hash repeats.
 */
final class DistinctTexts {
  /** A text that finds no free slot this near its own goes to a set, which no hashes can slow. */
  private static final int LONGEST_PROBE = 16;

  private final Candidates all;

  /** One more than a candidate's index, or 0 where free. */
  private final int[] slots;

  private final Set<String> crowdedOut = new HashSet<>();
  private final int[] found;
  private int count;

  private DistinctTexts(Candidates all) {
    this.all = all;
    slots = new int[2 * all.size() + LONGEST_PROBE];
    found = new int[all.size()];
  }

  /** Returns the index of the first candidate with each text, in order. */
  static int[] indexesIn(Candidates all) {
    var texts = new DistinctTexts(all);
    for (int index = 0; index < texts.found.length; index++) {
      texts.consider(index);
    }
    return Arrays.copyOf(texts.found, texts.count);
  }

  private void consider(int index) {
    if (enter(index)) {
      found[count++] = index;
    }
  }

  /** Returns false if the text is there already. */
  private boolean enter(int index) {
    int hash = all.hash(index);
    // The golden ratio scatters similar hashes, and the product scales them to the table.
    int first = (int) ((Integer.toUnsignedLong(hash * 0x9e3779b9) * 2 * found.length) >>> 32);
    for (int slot = first; slot < first + LONGEST_PROBE; slot++) {
      int other = slots[slot] - 1;
      if (other < 0) {
        slots[slot] = index + 1;
        return true;
      }
      if (all.hash(other) == hash && all.text(other).equals(all.text(index))) {
        return false;
      }
    }
    return crowdedOut.add(all.text(index));
  }
}
