package org.twinline.readline.internal.line;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The most recently killed texts, and the place among them that yanking has reached. */
public final class KillRing {
  private static final int CAPACITY = 10;

  private final long budget;
  private final List<String> entries = new ArrayList<>();
  private int yankIndex = -1;
  private boolean joining;
  private boolean killed;

  /** Creates a ring whose oldest entries go while all take more than {@code budget} bytes. */
  public KillRing(long budget) {
    this.budget = budget;
  }

  /** Saves text as a new entry or, straight after another kill, at one end of the newest. */
  public void add(String text, boolean atEnd) {
    int newest = entries.size() - 1;
    if (joining && newest >= 0 && (long) entries.get(newest).length() + text.length() <= budget) {
      entries.set(newest, atEnd ? entries.get(newest) + text : text + entries.get(newest));
    } else {
      if (entries.size() == CAPACITY) {
        entries.remove(0);
      }
      entries.add(text);
    }
    long bytes = 0;
    for (String entry : entries) {
      bytes += 2L * entry.length();
    }
    while (bytes > budget && entries.size() > 1) {
      bytes -= 2L * entries.remove(0).length();
    }
    yankIndex = entries.size() - 1;
    joining = true;
    killed = true;
  }

  /** Counts a kill of nothing, which GNU does: the next kill joins the newest entry. */
  public void continueRun() {
    joining = true;
    killed = true;
  }

  /** Ends a run of kills, unless the command that just finished was one of them. */
  public void commandFinished() {
    joining = killed;
    killed = false;
  }

  /** Makes the next kill an entry of its own, whatever came before it. */
  public void endRun() {
    joining = false;
    killed = false;
  }

  /** Returns the text to yank, or null if nothing was ever killed. */
  public @Nullable String current() {
    return yankIndex < 0 ? null : entries.get(yankIndex);
  }

  /** Steps to the next older entry, and from the oldest to the newest. */
  public void rotate() {
    yankIndex = (yankIndex > 0 ? yankIndex : entries.size()) - 1;
  }

  public int yankIndex() {
    return yankIndex;
  }

  public List<String> entries() {
    return List.copyOf(entries);
  }
}
