package org.twinline.readline.internal.line;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.twinline.readline.trace.EditorState;

/** The changes made to one line, newest last. */
public final class UndoList {
  /** Typing joins the insertion before it until that has this many bytes. */
  private static final int TYPING_RUN = 20;

  /** What an entry takes beside its text, in bytes. */
  private static final int ENTRY_COST = 64;

  sealed interface Entry {}

  /** Text that came in at once, and what was then typed behind it. */
  static final class Insertion implements Entry {
    private final int start;
    private final String first;
    private final byte[] typed;
    private int count;

    private Insertion(int start, String first) {
      this.start = start;
      this.first = first;
      int bytes = Utf8.length(first, 0, Math.min(first.length(), TYPING_RUN));
      typed = new byte[Math.max(0, TYPING_RUN - bytes)];
    }

    int start() {
      return start;
    }

    String text() {
      return count == 0 ? first : first + new String(typed, 0, count, US_ASCII);
    }

    /** Takes a character in if it carries the run on, and returns whether it did. */
    private boolean join(int at, char c) {
      boolean joins = c < 0x80 && count < typed.length && at == start + first.length() + count;
      if (joins) {
        typed[count++] = (byte) c;
      }
      return joins;
    }
  }

  record Deletion(int start, String text) implements Entry {}

  enum Bracket implements Entry {
    OPEN,
    CLOSE
  }

  private final List<Entry> entries = new ArrayList<>();

  /** The steps that were undone since the last change, each with its newest entry first. */
  private final List<List<Entry>> undone = new ArrayList<>();

  /** Roughly the bytes that the changes take, with those that were undone. */
  private long cost;

  /** How many entries there were at {@link #markStored}, or -1 once one of those is undone. */
  private int storedSize;

  private long version;

  /** Returns a number that changes whenever the line is edited, undone or redone. */
  long version() {
    return version;
  }

  /** Returns whether there is nothing to undo. */
  public boolean isEmpty() {
    return entries.isEmpty();
  }

  /** Returns the text that the newest change inserted, which is empty if it did anything else. */
  public String lastInsertion() {
    return !isEmpty() && entries.get(entries.size() - 1) instanceof Insertion insertion
        ? insertion.text()
        : "";
  }

  /** Starts a step that lasts over several commands. It counts even if nothing happens in it. */
  public void openGroup() {
    entries.add(Bracket.OPEN);
  }

  /** Ends the step that {@link #openGroup} started. */
  public void closeGroup() {
    entries.add(Bracket.CLOSE);
  }

  /** Adds a step that changes nothing, as GNU does for some commands on an empty line. */
  public void addEmptyStep() {
    openGroup();
    closeGroup();
  }

  void inserted(int start, String text) {
    version++;
    int last = entries.size() - 1;
    if (text.length() != 1
        || last < 0
        || !(entries.get(last) instanceof Insertion before && before.join(start, text.charAt(0)))) {
      add(new Insertion(start, text));
    }
    forgetUndone();
  }

  void add(Entry entry) {
    entries.add(entry);
    if (!(entry instanceof Bracket)) {
      version++;
      cost += cost(entry);
      forgetUndone();
    }
  }

  /** Forgets the oldest changes if all take more than a budget. The newest always stays. */
  void trim(long budget) {
    if (cost > budget) {
      int dropped = 0;
      while (dropped < entries.size() - 1 && cost > budget - budget / 4) {
        cost -= cost(entries.get(dropped++));
      }
      entries.subList(0, dropped).clear();
      storedSize = -1;
    }
  }

  private static long cost(Entry entry) {
    if (entry instanceof Insertion insertion) {
      return ENTRY_COST + 2L * insertion.first.length();
    }
    return entry instanceof Deletion deletion ? ENTRY_COST + 2L * deletion.text().length() : 0;
  }

  private void forgetUndone() {
    if (!undone.isEmpty()) {
      undone.forEach(step -> step.forEach(entry -> cost -= cost(entry)));
      undone.clear();
    }
  }

  /** Starts a step, which {@link #takeBack} fills and {@link #redo} returns. */
  void startUndoing() {
    undone.add(new ArrayList<>());
  }

  Entry takeBack() {
    version++;
    Entry entry = removeLast();
    undone.get(undone.size() - 1).add(entry);
    return entry;
  }

  /** Puts the last undone step back on the list, and returns its entries in order. */
  List<Entry> redo() {
    List<Entry> step = undone.isEmpty() ? new ArrayList<>() : undone.remove(undone.size() - 1);
    version++;
    Collections.reverse(step);
    entries.addAll(step);
    return step;
  }

  /** Notes that the list, as it is now, is kept with a history entry. */
  void markStored() {
    storedSize = entries.size();
  }

  /** Returns whether the steps are those that were stored. Typing may have lengthened the last. */
  boolean isAsStored() {
    return entries.size() == storedSize;
  }

  private Entry removeLast() {
    if (entries.size() == storedSize) {
      storedSize = -1;
    }
    return entries.remove(entries.size() - 1);
  }

  /** Closes the innermost group, or forgets it if nothing happened in it. */
  void closeOrDropGroup() {
    if (!isEmpty() && entries.get(entries.size() - 1) == Bracket.OPEN) {
      removeLast();
    } else if (!isEmpty()) {
      entries.add(Bracket.CLOSE);
    }
  }

  /** Returns the changes, grouped as {@code undo} takes them back. */
  public List<List<EditorState.Change>> steps() {
    List<List<EditorState.Change>> steps = new ArrayList<>();
    List<EditorState.Change> step = new ArrayList<>();
    int depth = 0;
    for (Entry entry : entries) {
      if (entry instanceof Insertion insertion) {
        step.add(new EditorState.Change(insertion.start(), "", insertion.text()));
      } else if (entry instanceof Deletion deletion) {
        step.add(new EditorState.Change(deletion.start(), deletion.text(), ""));
      } else {
        depth = Math.max(0, depth + (entry == Bracket.OPEN ? 1 : -1));
      }
      if (depth == 0 && !step.isEmpty()) {
        steps.add(List.copyOf(step));
        step.clear();
      }
    }
    if (!step.isEmpty()) {
      steps.add(List.copyOf(step));
    }
    return steps;
  }
}
