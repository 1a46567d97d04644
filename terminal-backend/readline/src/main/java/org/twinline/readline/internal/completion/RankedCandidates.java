package org.twinline.readline.internal.completion;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.RandomAccess;
import java.util.function.Predicate;
import org.twinline.readline.completion.Candidate;
import org.twinline.readline.internal.text.CaseRule;
import org.twinline.readline.settings.Matching;

/**
 * A menu's candidates in order: by group as the groups first came, then closer matches first, then
 * by text. A menu shows ten of what may be a million, so this is a quicksort that goes only as far
 * as is needed for the places that are read. Any thread may read it.
 */
final class RankedCandidates extends AbstractList<Candidate> implements RandomAccess {
  private static final int KINDS_OF_MATCH = 3;

  /** For a place near the start of a range, the pivot is the least of this many. */
  private static final int SAMPLES = 16;

  private final String[] texts;

  /** Empty if the completer gave bare texts. */
  private final List<Candidate> described;

  private final int[] ranks;
  private final boolean byText;

  /** For each place, the index of a candidate. */
  private final int[] order;

  private final BitSet settled = new BitSet();
  private final Random random = new Random(0);

  RankedCandidates(Attempt attempt, Matches matches) {
    texts = attempt.added.texts();
    described = attempt.added.described();
    byText = attempt.sorted;
    order = matches.indexes();
    ranks = new int[texts.length];
    Map<String, Integer> groups = new HashMap<>();
    for (int i = 0; i < described.size(); i++) {
      ranks[i] =
          KINDS_OF_MATCH * groups.computeIfAbsent(described.get(i).group(), any -> groups.size());
    }
    boolean allAlike =
        !byText || matches.isEmpty() || attempt.isPrefixOf(attempt.added.prefix(CaseRule.EXACT));
    for (int i = 0; !allAlike && i < texts.length; i++) {
      Matching match = attempt.matchOf(texts[i]);
      ranks[i] += match == Matching.PREFIX ? 0 : match == Matching.SUBSTRING ? 1 : 2;
    }
  }

  private RankedCandidates(RankedCandidates all, int[] order) {
    texts = all.texts;
    described = all.described;
    ranks = all.ranks;
    byText = all.byText;
    this.order = order;
  }

  /** Returns those whose text passes a test, in the same order. */
  synchronized RankedCandidates filter(Predicate<String> test) {
    return new RankedCandidates(
        this, Arrays.stream(order).filter(i -> test.test(texts[i])).toArray());
  }

  @Override
  public int size() {
    return order.length;
  }

  @Override
  public synchronized Candidate get(int place) {
    Objects.checkIndex(place, order.length);
    while (!settled.get(place)) {
      int start = settled.previousSetBit(place) + 1;
      int next = settled.nextSetBit(place);
      int end = next < 0 ? order.length : next;
      settled.set(partition(start, end, pivot(start, end, place)));
    }
    int index = order[place];
    return described.isEmpty() ? Candidate.of(texts[index]) : described.get(index);
  }

  private int pivot(int start, int end, int wanted) {
    int pivot = start + random.nextInt(end - start);
    for (int i = 1; i < SAMPLES && wanted - start < (end - start) / (SAMPLES * SAMPLES); i++) {
      int other = start + random.nextInt(end - start);
      pivot = new Limit(order[pivot]).isAfter(order[other]) ? other : pivot;
    }
    return pivot;
  }

  /** Moves what is before a pivot to the start of a range, and returns the pivot's final place. */
  private int partition(int start, int end, int pivot) {
    swap(pivot, end - 1);
    int before = start;
    var limit = new Limit(order[end - 1]);
    for (int place = start; place < end - 1; place++) {
      if (limit.isAfter(order[place])) {
        swap(place, before++);
      }
    }
    swap(before, end - 1);
    return before;
  }

  /** A candidate that many others are compared with. */
  private final class Limit {
    private final int index;

    /** Below the surrogates, the JDK's quicker order of chars is that of code points. */
    private boolean ordersByChar = true;

    Limit(int index) {
      this.index = index;
      for (int at = 0; at < texts[index].length(); at++) {
        ordersByChar &= texts[index].charAt(at) < Character.MIN_SURROGATE;
      }
    }

    boolean isAfter(int other) {
      if (ranks[other] != ranks[index]) {
        return ranks[other] < ranks[index];
      }
      int difference = byText ? compareWith(texts[other]) : 0;
      return difference == 0 ? other < index : difference < 0;
    }

    private int compareWith(String text) {
      return ordersByChar ? text.compareTo(texts[index]) : Matches.compare(text, texts[index]);
    }
  }

  private void swap(int one, int other) {
    int index = order[one];
    order[one] = order[other];
    order[other] = index;
  }
}
