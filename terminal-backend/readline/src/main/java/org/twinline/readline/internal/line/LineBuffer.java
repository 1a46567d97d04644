package org.twinline.readline.internal.line;

import java.util.List;
import org.twinline.readline.Editor;

/** A line's text, point, mark and undo list. */
public final class LineBuffer implements CharSequence {
  /** What the layout keeps for each row, in bytes. */
  private static final int ROW_COST = 16;

  /** A buffer that grew past this many characters shrinks for the next line. */
  private static final int ROOM_TO_KEEP = 1 << 22;

  private final long budget;
  private final StringBuilder text = new StringBuilder();
  private UndoList undoList = new UndoList();
  private int point;
  private int byteLength;
  private int unusualCharacters;
  private int lineBreaks;
  private long turnover;

  // GNU's mark does not follow edits: it stays at its byte offset while the text shifts under it.
  private int markOffset;

  private boolean regionActive;
  private boolean regionRenewed;
  private boolean overwriting;
  private boolean secret;
  private boolean padded;
  private int firstChange;

  /** All of a line, set aside while another is edited. */
  public record Saved(String text, int point, int mark, UndoList undoList, boolean secret) {}

  /** Creates a line that may take {@code budget} bytes, and as many for its undo list. */
  public LineBuffer(long budget) {
    this.budget = budget;
  }

  public long budget() {
    return budget;
  }

  /** Returns how many characters have ever been put in or taken out. */
  public long turnover() {
    return turnover;
  }

  @Override
  public int length() {
    return text.length();
  }

  @Override
  public char charAt(int index) {
    return text.charAt(index);
  }

  @Override
  public String subSequence(int start, int end) {
    return text.substring(start, end);
  }

  @Override
  public String toString() {
    return text.toString();
  }

  public int point() {
    return point;
  }

  public void setPoint(int position) {
    point = clamp(position);
  }

  public int mark() {
    return isAscii() ? Math.min(markOffset, length()) : Utf8.index(text, markOffset);
  }

  public void setMark(int position) {
    markOffset = isAscii() ? clamp(position) : Utf8.length(text, 0, clamp(position));
  }

  /** Returns the nearest position that is in the line and not inside a surrogate pair. */
  public int clamp(int position) {
    int at = Math.max(0, Math.min(position, length()));
    return at > 0 && at < length() && Character.isSurrogatePair(charAt(at - 1), charAt(at))
        ? at - 1
        : at;
  }

  /** Returns whether the text is all printable ASCII, and so takes one cell for each character. */
  public boolean isPlain() {
    return unusualCharacters == 0;
  }

  private boolean isAscii() {
    return byteLength == length();
  }

  public boolean isRegionActive() {
    return regionActive;
  }

  public void setRegionActive(boolean active) {
    regionActive = active;
    regionRenewed = active;
  }

  /** Ends the region's highlight, unless the command that just finished asked for it. */
  public void commandFinished() {
    regionActive = regionRenewed;
    regionRenewed = false;
  }

  public boolean isOverwriting() {
    return overwriting;
  }

  public void setOverwriting(boolean overwriting) {
    this.overwriting = overwriting;
  }

  /** Returns whether the text must not be kept or shown anywhere. */
  public boolean isSecret() {
    return secret;
  }

  public UndoList undoList() {
    return undoList;
  }

  public void clearUndo() {
    undoList = new UndoList();
  }

  /** Empties the line for a new read. */
  public void reset(boolean secret) {
    for (int i = 0; this.secret && i < length(); i++) {
      text.setCharAt(i, '\0');
    }
    load("", new UndoList());
    setRegionActive(false);
    overwriting = false;
    this.secret = secret;
  }

  /** Switches to another text with its own undo list. Point goes to the end, mark to the start. */
  public void load(String newText, UndoList newUndoList) {
    padded = false;
    text.setLength(0);
    if (text.capacity() > ROOM_TO_KEEP) {
      text.trimToSize();
    }
    makeRoom(newText.length());
    text.append(newText);
    byteLength = 0;
    unusualCharacters = 0;
    lineBreaks = 0;
    count(newText, 1);
    undoList = newUndoList;
    point = length();
    markOffset = 0;
    firstChange = 0;
  }

  /**
   * Lends the line a last blank, so that a vi operator's motion can pass the last character. The
   * blank is no edit, and goes before any is made.
   */
  public void pad() {
    unpad();
    int at = point;
    put(length(), " ");
    point = at;
    padded = true;
  }

  /** Takes back the blank of {@link #pad}, if it is there. */
  public void unpad() {
    if (padded) {
      padded = false;
      remove(length() - 1, length());
    }
  }

  public Saved save() {
    unpad();
    return new Saved(toString(), point, mark(), undoList, secret);
  }

  public void restore(Saved saved) {
    load(saved.text(), saved.undoList());
    secret = saved.secret();
    setPoint(saved.point());
    setMark(saved.mark());
  }

  /** Refuses, before anything changes, to let the line grow past its limit. */
  public void requireRoom(long more) {
    if (length() + more > Editor.MAX_LINE_LENGTH) {
      throw new LineTooLongException();
    }
    if (length() + more > budget) {
      throw new LineTooLongException(budget);
    }
  }

  /** Java stores a text that is not all Latin-1 in two bytes a character. */
  private void requireRoom(String more, int replaced) {
    requireRoom(more.length() - replaced);
    long length = (long) length() + more.length() - replaced;
    if (length > budget / (2 + ROW_COST)) {
      long rows = lineBreaks + more.chars().filter(c -> c == '\n').count();
      boolean narrow = isAscii() && more.chars().allMatch(c -> c < 0x80);
      if ((narrow ? length : 2 * length) + ROW_COST * rows > budget) {
        throw new LineTooLongException(budget);
      }
    }
  }

  /** Inserts at point, and moves point past the new text. */
  public void insert(String more) {
    unpad();
    if (more.isEmpty()) {
      return;
    }
    requireRoom(more, 0);
    if (!secret) {
      undoList.inserted(point, more);
      undoList.trim(budget);
    }
    put(point, more);
  }

  /** Deletes between two positions in either order. Point stays with the text around it. */
  public void delete(int from, int to) {
    unpad();
    int start = clamp(Math.min(from, to));
    int end = clamp(Math.max(from, to));
    if (start == end) {
      return;
    }
    if (!secret) {
      undoList.add(new UndoList.Deletion(start, text.substring(start, end)));
      undoList.trim(budget);
    }
    remove(start, end);
  }

  /** Replaces a range as one undo step, and puts point after the new text. */
  public void replace(int from, int to, String replacement) {
    requireRoom(replacement, Math.abs(clamp(to) - clamp(from)));
    int start = clamp(Math.min(from, to));
    undoList.add(UndoList.Bracket.OPEN);
    delete(from, to);
    point = start;
    insert(replacement);
    undoList.closeOrDropGroup();
  }

  /** Runs edits as one undo step. */
  public void group(Runnable edits) {
    UndoList list = undoList;
    list.add(UndoList.Bracket.OPEN);
    try {
      edits.run();
    } finally {
      list.closeOrDropGroup();
    }
  }

  /** Takes back the last step, and returns false if there is none, or only part of one. */
  public boolean undo() {
    unpad();
    if (undoList.isEmpty()) {
      return false;
    }
    undoList.startUndoing();
    int depth = 0;
    do {
      UndoList.Entry entry = undoList.takeBack();
      if (entry instanceof UndoList.Insertion insertion) {
        remove(insertion.start(), insertion.start() + insertion.text().length());
        point = insertion.start();
      } else if (entry instanceof UndoList.Deletion deletion) {
        put(deletion.start(), deletion.text());
      } else {
        depth += entry == UndoList.Bracket.CLOSE ? 1 : -1;
      }
    } while (depth > 0 && !undoList.isEmpty());
    return depth == 0;
  }

  /** Does the step that was last undone again, and returns false if there is none. */
  public boolean redo() {
    unpad();
    List<UndoList.Entry> step = undoList.redo();
    for (UndoList.Entry entry : step) {
      if (entry instanceof UndoList.Insertion insertion) {
        put(insertion.start(), insertion.text());
      } else if (entry instanceof UndoList.Deletion deletion) {
        remove(deletion.start(), deletion.start() + deletion.text().length());
        point = deletion.start();
      }
    }
    return !step.isEmpty();
  }

  /** Returns what {@link #takeFirstChange} would. */
  public int firstChange() {
    return firstChange;
  }

  /** Returns the lowest index that changed since the last call, or the largest int if none did. */
  public int takeFirstChange() {
    int first = firstChange;
    firstChange = Integer.MAX_VALUE;
    return first;
  }

  /** Accounts for text that comes, with a sign of 1, or goes, with -1. */
  private void count(String part, int sign) {
    int unusual = 0;
    for (int i = 0; i < part.length(); i++) {
      char c = part.charAt(i);
      if (c < ' ' || c > '~') {
        unusual++;
        lineBreaks += c == '\n' ? sign : 0;
      }
    }
    turnover += part.length();
    unusualCharacters += sign * unusual;
    byteLength += sign * (unusual == 0 ? part.length() : Utf8.length(part, 0, part.length()));
  }

  /** Leaves room to spare, so that the first key after a huge paste does not copy it. */
  private void makeRoom(int length) {
    if (length > text.capacity()) {
      text.ensureCapacity(length + length / 8);
    }
  }

  private void put(int at, String more) {
    makeRoom(length() + more.length());
    text.insert(at, more);
    count(more, 1);
    point = at + more.length();
    firstChange = Math.min(firstChange, at);
  }

  private void remove(int start, int end) {
    count(text.substring(start, end), -1);
    text.delete(start, end);
    point = point >= end ? point - (end - start) : Math.min(point, start);
    markOffset = Math.min(markOffset, byteLength);
    firstChange = Math.min(firstChange, start);
  }
}
