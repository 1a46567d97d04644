package org.twinline.readline.internal.completion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.completion.Candidate;
import org.twinline.readline.internal.text.CaseRule;

/**
 * What a completer has added. Bare texts stay bare until someone asks for the list, because most
 * attempts show none of them, and the collector would copy an object for each.
 */
final class Candidates {
  private final List<String> texts = new ArrayList<>();

  // These two are worked out as each text comes, while it is still in the processor's cache.
  private int[] hashes = new int[16];
  private String prefix = "";
  private @Nullable List<Candidate> list;

  void add(String text) {
    if (list == null) {
      if (texts.size() == hashes.length) {
        hashes = Arrays.copyOf(hashes, 2 * hashes.length);
      }
      hashes[texts.size()] = Objects.requireNonNull(text, "text").hashCode();
      prefix = texts.isEmpty() ? text : CaseRule.EXACT.shared(prefix, text);
      texts.add(text);
    } else {
      list.add(Candidate.of(text));
    }
  }

  /** Returns the list that holds them all from now on. */
  List<Candidate> list() {
    if (list == null) {
      list = new ArrayList<>(texts.size());
      for (String text : texts) {
        list.add(Candidate.of(text));
      }
      texts.clear();
    }
    return list;
  }

  String[] texts() {
    return list == null
        ? texts.toArray(new String[0])
        : list.stream().map(Candidate::text).toArray(String[]::new);
  }

  /** Returns a copy of the list, or nothing while the texts are bare. */
  List<Candidate> described() {
    return list == null ? List.of() : List.copyOf(list);
  }

  int size() {
    return list == null ? texts.size() : list.size();
  }

  String text(int index) {
    return list == null ? texts.get(index) : list.get(index).text();
  }

  int hash(int index) {
    return list == null ? hashes[index] : text(index).hashCode();
  }

  /** Returns what all the texts start with, as the first spells it. There must be one. */
  String prefix(CaseRule rule) {
    if (list == null && rule == CaseRule.EXACT) {
      return prefix;
    }
    String shared = text(0);
    for (int i = 1; i < size(); i++) {
      shared = rule.shared(shared, text(i));
    }
    return shared;
  }

  Candidate get(int index) {
    return list == null ? Candidate.of(texts.get(index)) : list.get(index);
  }
}
