package org.twinline.readline.internal.completion;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.completion.Candidate;

/**
 * What a completer has added. Bare texts stay bare until someone asks for the list, because most
 * attempts show none of them, and the collector would copy an object for each.
 */
final class Candidates {
  private final List<String> texts = new ArrayList<>();
  private @Nullable List<Candidate> list;

  void add(String text) {
    if (list == null) {
      texts.add(Objects.requireNonNull(text, "text"));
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

  int size() {
    return list == null ? texts.size() : list.size();
  }

  String text(int index) {
    return list == null ? texts.get(index) : list.get(index).text();
  }

  Candidate get(int index) {
    return list == null ? Candidate.of(texts.get(index)) : list.get(index);
  }
}
