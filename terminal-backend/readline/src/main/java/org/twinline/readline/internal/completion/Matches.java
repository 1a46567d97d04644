package org.twinline.readline.internal.completion;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.completion.Candidate;
import org.twinline.readline.internal.files.PathSyntax;
import org.twinline.readline.internal.text.CaseRule;

/** An attempt's candidates. All but {@link #ordered} takes linear time, and only that sorts. */
final class Matches {
  private final Attempt attempt;
  private final Candidates all;
  private int @Nullable [] counted;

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
    return counted().length;
  }

  /** Returns the indexes of the candidates that count, in the order in which they were added. */
  int[] indexes() {
    return counted().clone();
  }

  List<Candidate> ordered() {
    List<Candidate> ordered = new ArrayList<>(size());
    for (int index : counted()) {
      ordered.add(all.get(index));
    }
    if (attempt.sorted) {
      ordered.sort((one, other) -> compare(one.text(), other.text()));
    }
    return ordered;
  }

  private int[] counted() {
    if (counted == null) {
      counted =
          attempt.keepsDuplicates
              ? IntStream.range(0, all.size()).toArray()
              : DistinctTexts.indexesIn(all);
    }
    return counted;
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
