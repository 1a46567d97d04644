package org.twinline.readline.internal.extensions;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.twinline.readline.Editor;
import org.twinline.readline.completion.Candidate;
import org.twinline.readline.history.History;
import org.twinline.readline.internal.completion.Choices;
import org.twinline.readline.internal.text.CaseRule;

/** Finds the history entries that hold each word of the line, for the menu. */
final class HistoryPicker {
  /** The search stops at this many, so that a key costs little in a huge history. */
  private static final int MOST = 1000;

  private HistoryPicker() {}

  /** Returns the distinct matches, newest first. Case counts only if the line has a capital. */
  static Choices choices(Editor editor) {
    String query = editor.line().toString();
    CaseRule rule =
        query.equals(query.toLowerCase(Locale.ROOT)) ? CaseRule.IGNORE_CASE : CaseRule.EXACT;
    List<String> words = List.of(query.strip().split("\\s+", -1));
    String longest = Collections.max(words, Comparator.comparingInt(String::length));
    History history = editor.history();
    Set<String> found = new LinkedHashSet<>();
    for (int at = history.size() - 1; at >= 0 && found.size() < MOST; at--) {
      at = history.search(longest, at, -1);
      String entry = at < 0 ? null : history.get(at);
      if (entry != null && words.stream().allMatch(word -> rule.contains(entry, word))) {
        found.add(entry);
      }
    }
    return new Choices(
        found.stream().map(Candidate::of).toList(),
        0,
        entry -> editor.replace(0, editor.line().length(), entry.text()));
  }
}
