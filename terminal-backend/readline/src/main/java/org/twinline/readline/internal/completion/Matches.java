package org.twinline.readline.internal.completion;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.completion.Candidate;

/** An attempt's candidates. All but {@link #ordered} takes linear time, and only that sorts. */
final class Matches {
  private static final Comparator<Candidate> BY_CODE_POINT = (a, b) -> compare(a.text(), b.text());

  private final Attempt attempt;
  private final List<Candidate> all;
  private @Nullable List<Candidate> counted;

  Matches(Attempt attempt) {
    this.attempt = attempt;
    all = attempt.candidates();
  }

  boolean isEmpty() {
    return all.isEmpty();
  }

  /** Returns the only candidate, or null if there are more or fewer. */
  @Nullable Candidate only() {
    if (all.isEmpty() || (attempt.keepsDuplicates && all.size() > 1)) {
      return null;
    }
    Candidate first = all.get(0);
    return all.stream().allMatch(other -> other.text().equals(first.text())) ? first : null;
  }

  int size() {
    return counted().size();
  }

  List<Candidate> ordered() {
    List<Candidate> ordered = new ArrayList<>(counted());
    if (attempt.sorted) {
      ordered.sort(BY_CODE_POINT);
    }
    return ordered;
  }

  private List<Candidate> counted() {
    if (counted == null) {
      Set<String> seen = new HashSet<>(2 * all.size());
      counted = new ArrayList<>(all.size());
      for (Candidate candidate : all) {
        if (attempt.keepsDuplicates || seen.add(candidate.text())) {
          counted.add(candidate);
        }
      }
    }
    return counted;
  }

  /**
   * Returns what all candidates start with, which may be empty. Where case is ignored, it is
   * spelled as in the first candidate that agrees with the typed word.
   */
  String commonPrefix() {
    CaseRule rule = CaseRule.forCommonPrefix(attempt.editor().settings());
    String model = all.get(0).text();
    for (Candidate candidate : all) {
      if (!candidate.text().startsWith(model)) {
        model = model.substring(0, rule.sharedLength(model, candidate.text(), model.length()));
      }
    }
    int length = model.length();
    if (rule != CaseRule.EXACT) {
      String typed = attempt.word().substring(0, Math.min(length, attempt.word().length()));
      model =
          all.stream()
              .filter(candidate -> candidate.text().startsWith(typed))
              .min(BY_CODE_POINT)
              .orElseGet(() -> Collections.min(all, BY_CODE_POINT))
              .text();
    }
    return model.substring(0, length);
  }

  private static int compare(String one, String other) {
    int shared = Math.min(one.length(), other.length());
    for (int i = 0; i < shared; i++) {
      if (one.charAt(i) != other.charAt(i)) {
        return one.codePointAt(i) - other.codePointAt(i);
      }
    }
    return one.length() - other.length();
  }
}
