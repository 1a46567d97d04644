package org.twinline.readline.terminal;

import java.util.List;
import org.twinline.readline.completion.Candidate;

/**
 * One state of the editor's menu, for a {@link Desktop} that draws it. It never changes: each key
 * brings a new one. Applications do not implement this interface, and it may gain methods.
 */
public interface CompletionMenu {
  /** Returns the candidates in order, with those of a group together. There is at least one. */
  List<Candidate> candidates();

  /** Returns the index of the selected candidate, or -1. */
  int selected();

  /** Returns how many cells before the cursor the word starts. */
  int columnsBack();

  /** Selects a candidate, unless the menu has other candidates by then. This never waits. */
  void select(int index);

  /** Puts a candidate into the line, on the same terms. */
  void choose(int index);
}
