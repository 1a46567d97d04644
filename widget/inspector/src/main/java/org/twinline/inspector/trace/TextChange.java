package org.twinline.inspector.trace;

import java.util.List;
import org.twinline.readline.trace.EditorState;

/** The one stretch in which two texts differ. */
public record TextChange(int start, String removed, String inserted) {
  public static final TextChange NONE = new TextChange(0, "", "");

  /** Returns what the undo list says was edited or, if it does not say, where the lines differ. */
  static TextChange between(EditorState before, EditorState after) {
    String old = before.line();
    String now = after.line();
    int known = before.undoList().size();
    if (after.undoList().size() > known
        && after.undoList().subList(0, known).equals(before.undoList())) {
      int head = old.length();
      int tail = old.length();
      int length = old.length();
      for (List<EditorState.Change> step :
          after.undoList().subList(known, after.undoList().size())) {
        for (EditorState.Change change : step) {
          head = Math.min(head, change.position());
          tail = Math.min(tail, length - change.position() - change.removed().length());
          length += change.inserted().length() - change.removed().length();
        }
      }
      // Another history entry comes with an undo list of its own, which fails this check.
      if (tail >= 0
          && length == now.length()
          && head + tail <= Math.min(length, old.length())
          && old.regionMatches(0, now, 0, head)
          && old.regionMatches(old.length() - tail, now, length - tail, tail)) {
        return new TextChange(
            head, old.substring(head, old.length() - tail), now.substring(head, length - tail));
      }
    }
    return between(old, now, Math.min(before.point(), after.point()));
  }

  /**
   * Compares two texts.
   *
   * @param likelyStart decides where the change is when repeated text leaves a choice
   */
  static TextChange between(String before, String after, int likelyStart) {
    TextChange last = startingBy(before, after, Integer.MAX_VALUE);
    TextChange likely = startingBy(before, after, likelyStart);
    return likely.removed.length() == last.removed.length() ? likely : last;
  }

  private static TextChange startingBy(String before, String after, int limit) {
    int shorter = Math.min(before.length(), after.length());
    int head = 0;
    while (head < Math.min(shorter, limit) && before.charAt(head) == after.charAt(head)) {
      head++;
    }
    if (head > 0 && Character.isHighSurrogate(before.charAt(head - 1))) {
      head--;
    }
    int tail = 0;
    while (head + tail < shorter
        && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
      tail++;
    }
    if (tail > 0 && Character.isLowSurrogate(before.charAt(before.length() - tail))) {
      tail--;
    }
    return new TextChange(
        head,
        before.substring(head, before.length() - tail),
        after.substring(head, after.length() - tail));
  }

  /** Returns where the inserted text ends. */
  public int end() {
    return start + inserted.length();
  }
}
