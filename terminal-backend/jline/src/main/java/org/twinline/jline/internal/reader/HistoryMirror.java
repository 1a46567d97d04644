package org.twinline.jline.internal.reader;

import java.util.ArrayList;
import java.util.List;
import org.jline.reader.History.Entry;
import org.twinline.readline.history.History;

/** Copies the application's JLine history, which stays the one that is saved, into the editor's. */
final class HistoryMirror {
  private final History history;
  private List<Entry> copied = List.of();

  HistoryMirror(History history) {
    this.history = history;
  }

  /** Entries keep their numbers if the only changes were new entries and a trim of the oldest. */
  void update(org.jline.reader.History source) {
    List<Entry> entries = new ArrayList<>();
    source.forEach(entries::add);
    int kept = overlap(entries);
    int limit = history.limit();
    history.setLimit(limit < 0 ? kept : Math.min(limit, kept));
    history.setLimit(limit);
    for (Entry entry : entries.subList(kept, entries.size())) {
      history.add(entry.line(), entry.time());
    }
    copied = entries;
  }

  /** Returns how many of the newest copied entries the new list starts with. */
  private int overlap(List<Entry> entries) {
    if (entries.isEmpty() || copied.isEmpty()) {
      return 0;
    }
    int dropped = entries.get(0).index() - copied.get(0).index();
    int kept = copied.size() - dropped;
    if (dropped < 0 || kept < 0 || kept > entries.size()) {
      return 0;
    }
    for (int i = 0; i < kept; i++) {
      if (!entries.get(i).line().equals(copied.get(dropped + i).line())) {
        return 0;
      }
    }
    return kept;
  }
}
