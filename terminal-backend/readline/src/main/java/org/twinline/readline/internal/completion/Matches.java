package org.twinline.readline.internal.completion;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.completion.Candidate;
import org.twinline.readline.internal.files.PathSyntax;
import org.twinline.readline.internal.text.CaseRule;

/** An attempt's candidates. All but {@link #ordered} takes linear time, and only that sorts. */
final class Matches {
  /** With 32 buckets for each text, one in 32 shares its bucket by chance. */
  private static final int BUCKETS_EACH = 32;

  private final Attempt attempt;
  private final Candidates all;
  private @Nullable BitSet repeats;

  Matches(Attempt attempt) {
    this.attempt = attempt;
    all = attempt.added;
  }

  boolean isEmpty() {
    return all.size() == 0;
  }

  /** Returns the only candidate, or null if there are more or fewer. */
  @Nullable Candidate only() {
    if (isEmpty() || (attempt.keepsDuplicates && all.size() > 1)) {
      return null;
    }
    for (int i = 1; i < all.size(); i++) {
      if (!all.text(i).equals(all.text(0))) {
        return null;
      }
    }
    return all.get(0);
  }

  int size() {
    return all.size() - repeats().cardinality();
  }

  /** Returns the indexes of the candidates that count, in the order in which they were added. */
  int[] indexes() {
    BitSet skipped = repeats();
    int[] indexes = new int[size()];
    for (int place = 0, index = 0; place < indexes.length; place++) {
      index = skipped.nextClearBit(index);
      indexes[place] = index++;
    }
    return indexes;
  }

  List<Candidate> ordered() {
    List<Candidate> ordered = new ArrayList<>(size());
    for (int index : indexes()) {
      ordered.add(all.get(index));
    }
    if (attempt.sorted) {
      ordered.sort((one, other) -> compare(one.text(), other.text()));
    }
    return ordered;
  }

  /** Returns the indexes of the candidates that do not count, because their text came before. */
  private BitSet repeats() {
    if (repeats == null) {
      repeats = attempt.keepsDuplicates ? new BitSet() : findRepeats();
    }
    return repeats;
  }

  /** A set of every text would cost an object each, so only those that share a bucket enter it. */
  private BitSet findRepeats() {
    int buckets = (int) Math.min(Integer.MAX_VALUE, (long) BUCKETS_EACH * all.size());
    int[] bucketOf = new int[all.size()];
    var used = new BitSet(buckets);
    var shared = new BitSet(buckets);
    for (int i = 0; i < bucketOf.length; i++) {
      bucketOf[i] = bucket(all.hash(i), buckets);
      (used.get(bucketOf[i]) ? shared : used).set(bucketOf[i]);
    }
    var found = new BitSet();
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < bucketOf.length; i++) {
      if (shared.get(bucketOf[i]) && !seen.add(all.text(i))) {
        found.set(i);
      }
    }
    return found;
  }

  /** Scatters similar hashes by the golden ratio, and scales the result to the range. */
  private static int bucket(int hash, int buckets) {
    return (int) ((Integer.toUnsignedLong(hash * 0x9e3779b9) * buckets) >>> 32);
  }

  /**
   * Returns what all candidates start with, which may be empty. Where case is ignored, it is
   * spelled as in the first candidate that agrees with the typed word.
   */
  String commonPrefix() {
    CaseRule rule = CaseRule.forCommonPrefix(attempt.editor().settings());
    Path file = all.get(0).file();
    rule = file == null ? rule : rule.forFiles(PathSyntax.of(file));
    String model = all.prefix(rule);
    if (rule == CaseRule.EXACT) {
      return model;
    }
    String typed = attempt.word().substring(0, Math.min(model.length(), attempt.word().length()));
    return firstPreferring(typed).substring(0, model.length());
  }

  /** Returns the first text by code point, among those with a prefix if any has it. */
  private String firstPreferring(String prefix) {
    String first = all.text(0);
    for (int i = 1; i < all.size(); i++) {
      String text = all.text(i);
      boolean agrees = text.startsWith(prefix);
      if (agrees == first.startsWith(prefix) ? compare(text, first) < 0 : agrees) {
        first = text;
      }
    }
    return first;
  }

  /** Orders texts by code point. */
  static int compare(String one, String other) {
    int shared = Math.min(one.length(), other.length());
    for (int i = 0; i < shared; i++) {
      if (one.charAt(i) != other.charAt(i)) {
        return one.codePointAt(i) - other.codePointAt(i);
      }
    }
    return one.length() - other.length();
  }
}
