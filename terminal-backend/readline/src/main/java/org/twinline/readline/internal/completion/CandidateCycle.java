package org.twinline.readline.internal.completion;

import java.util.List;
import org.twinline.readline.Editor;
import org.twinline.readline.completion.Candidate;

/** Steps through candidates. One more stop, between the last and the first, rings the bell. */
final class CandidateCycle {
  /** What the stop between the last candidate and the first shows. */
  enum Rest {
    COMMON_PREFIX,
    TYPED_WORD
  }

  private final Editor editor;
  private final Insertion insertion;
  private final List<Candidate> candidates;
  private final String restingPrefix;
  private final boolean rests;
  private int stop;

  CandidateCycle(Attempt attempt, Matches matches, Rest rest) {
    editor = attempt.editor();
    insertion = new Insertion(attempt);
    candidates = matches.ordered();
    restingPrefix = rest == Rest.COMMON_PREFIX ? matches.commonPrefix() : "";
    rests = candidates.size() > 1;
  }

  void showRest() {
    insertion.prefix(restingPrefix);
  }

  void step(int count) {
    stop = rests ? Math.floorMod((long) stop + count, candidates.size() + 1) : 1;
    if (stop == 0) {
      editor.ring();
      showRest();
    } else {
      insertion.whole(candidates.get(stop - 1));
    }
  }
}
