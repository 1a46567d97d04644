package org.twinline.readline.internal.line;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.history.History;
import org.twinline.readline.settings.EditingMode;
import org.twinline.readline.settings.Setting;
import org.twinline.readline.settings.Settings;

/**
 * Moves the line buffer through the history. Edits to an entry are kept here, with their undo
 * lists, so the history itself always holds what was accepted.
 */
public final class HistoryBrowser {
  private static final long NEW_LINE = Long.MAX_VALUE;

  /** The undo list is shared with the buffer while that shows the entry. */
  private record Edit(String original, String text, UndoList undoList, long version) {
    /** A list that the buffer has changed and then dropped no longer leads to this text. */
    UndoList usableUndoList() {
      return undoList.version() == version ? undoList : new UndoList();
    }
  }

  /** Where the browser was before a nested read. */
  public static final class Place {
    private final long number;
    private final @Nullable Edit draft;

    private Place(long number, @Nullable Edit draft) {
      this.number = number;
      this.draft = draft;
    }
  }

  private final History history;
  private final LineBuffer line;
  private final Settings settings;

  /** By the entries' numbers, which stay the same when the history is trimmed. */
  private final Map<Long, Edit> edits = new HashMap<>();

  private long current = NEW_LINE;
  private int keptPoint = -1;

  /** The buffer's undo list for as long as it shows a {@link #preview}. */
  private @Nullable UndoList ofPreview;

  private boolean previewIsModified;

  public HistoryBrowser(History history, LineBuffer line, Settings settings) {
    this.history = history;
    this.line = line;
    this.settings = settings;
  }

  /** Returns the number of entries, which is also the position of the new line. */
  public int size() {
    return history.size();
  }

  /** GNU stays silent about a history that was never used, but rings for one that was emptied. */
  public boolean hasEverHadEntries() {
    return size() > 0 || history.firstNumber() > 1;
  }

  public int position() {
    return positionOf(current);
  }

  private int positionOf(long number) {
    return (int) Math.max(0, Math.min(number - history.firstNumber(), size()));
  }

  public boolean isOnNewLine() {
    return current == NEW_LINE;
  }

  /** Returns the text at a position as the user last left it. */
  public String text(int position) {
    return number(position) == current ? line.toString() : storedText(position);
  }

  /** Returns {@link #text}, but without the changes that so far are only in the buffer. */
  public String storedText(int position) {
    long number = number(position);
    String original = original(position);
    Edit edit = edits.isEmpty() ? null : edits.get(number);
    if (edit != null && !edit.original().equals(original)) {
      // The application has removed or replaced the entry that was edited.
      edits.remove(number);
      return original;
    }
    return edit != null ? edit.text() : original;
  }

  /** Returns {@link #text} for one pass over many entries, with less asked of the history. */
  public IntFunction<String> texts() {
    int size = size();
    long first = history.firstNumber();
    return position ->
        position < size
                && first + position != current
                && (edits.isEmpty() || !edits.containsKey(first + position))
            ? history.get(position)
            : text(position);
  }

  /**
   * Returns a function from a position to the next whose text may contain {@code wanted}, in any
   * case. After the last it gives -1 going backward, and {@code size + 1} going forward.
   *
   * @param size what {@link #size} gave the caller, since another thread may change it
   */
  public IntUnaryOperator candidates(String wanted, int size, boolean backward) {
    int end = backward ? -1 : size + 1;
    // The history knows nothing of lines that the user may have changed.
    NavigableSet<Integer> changed = new TreeSet<>();
    changed.add(size);
    changed.add(position());
    for (long number : edits.keySet()) {
      changed.add(positionOf(number));
    }
    return position -> {
      if (backward ? position <= end : position >= end) {
        return end;
      }
      Integer nextChanged = backward ? changed.lower(position) : changed.higher(position);
      int stop = nextChanged == null ? end : nextChanged;
      int found = history.search(wanted, position + (backward ? -1 : 1), stop);
      return found < 0 ? stop : found;
    };
  }

  /** Puts the line at a position into the buffer, with point at its end. */
  public void goTo(int position) {
    long target = number(position);
    if (target == current) {
      line.load(line.toString(), line.undoList());
      return;
    }
    String text = text(position);
    if (current == NEW_LINE || !line.undoList().isEmpty() || edits.containsKey(current)) {
      store();
    }
    Edit edit = edits.get(target);
    int mark = line.mark();
    line.load(text, edit == null ? new UndoList() : edit.usableUndoList());
    current = target;
    if (isOnNewLine()) {
      line.setMark(mark);
    } else if (settings.get(Setting.EDITING_MODE) == EditingMode.VI) {
      line.setMark(line.length());
    }
  }

  /**
   * Gives the buffer a stand-in for its undo list, so that a search can show other texts in it and
   * then restore the line. The line counts as modified if it did before, but has nothing to undo.
   */
  public void beginPreview() {
    previewIsModified = !line.undoList().isEmpty();
    dropChangesToPreview();
  }

  /** Shows another entry's text in the buffer, without going there. */
  public void preview(String text) {
    line.load(text, line.undoList());
    dropChangesToPreview();
  }

  private void dropChangesToPreview() {
    line.clearUndo();
    ofPreview = line.undoList();
    if (previewIsModified) {
      ofPreview.addEmptyStep();
    }
  }

  /**
   * Hands the buffer's changes over to its entry, as GNU does when a search starts or there is no
   * older entry to go to. The edited text stays, and undo can no longer take it back.
   */
  public void commit() {
    if (current != NEW_LINE && (!line.undoList().isAsStored() || isCommitted())) {
      store();
      line.clearUndo();
    }
  }

  private boolean isCommitted() {
    Edit edit = edits.get(current);
    return edit != null && !edit.undoList().equals(line.undoList());
  }

  private void store() {
    var edit =
        new Edit(original(position()), line.toString(), line.undoList(), line.undoList().version());
    edit.undoList().markStored();
    if (edit.undoList().isEmpty() && edit.text().equals(edit.original())) {
      edits.remove(current);
    } else {
      edits.put(current, edit);
    }
  }

  /** Goes to a position as the history keys do, and leaves point where the settings want it. */
  public void browseTo(int position) {
    notePoint();
    goTo(position);
    if (!isOnNewLine() && keptPoint >= 0 && settings.get(Setting.HISTORY_PRESERVE_POINT)) {
      line.setPoint(keptPoint);
      line.setMark(line.point() == line.length() ? 0 : line.length());
    }
  }

  /** Remembers the first point, short of the line's end, from which the user left a line. */
  public void notePoint() {
    if (keptPoint < 0 && line.point() < line.length()) {
      keptPoint = line.point();
    }
  }

  /** Returns to a new line. The buffer's changes to its entry are undone, and other edits stay. */
  public void reset() {
    keptPoint = -1;
    if (!line.isSecret()) {
      notePoint();
    }
    edits.remove(NEW_LINE);
    if (settings.get(Setting.REVERT_ALL_AT_NEWLINE)) {
      edits.clear();
    }
    if (edits.containsKey(current)
        && !line.undoList().equals(ofPreview)
        && !(isCommitted() && line.undoList().isEmpty())) {
      while (!line.undoList().isEmpty()) {
        line.undo();
      }
      store();
    }
    current = NEW_LINE;
  }

  /** Steps aside to a new line for a nested read. */
  public Place leave() {
    var place = new Place(current, edits.remove(NEW_LINE));
    current = NEW_LINE;
    return place;
  }

  public void returnTo(Place place) {
    current = place.number;
    edits.remove(NEW_LINE);
    if (place.draft != null) {
      edits.put(NEW_LINE, place.draft);
    }
  }

  private String original(int position) {
    return position >= size() ? "" : history.get(position);
  }

  private long number(int position) {
    return position >= size() ? NEW_LINE : history.firstNumber() + position;
  }
}
