package org.twinline.inspector.trace;

/** The one stretch in which two texts differ. */
public record TextChange(int start, String removed, String inserted) {
  public static final TextChange NONE = new TextChange(0, "", "");

  /**
   * Compares two texts.
   *
   * @param likelyStart decides where the change is when repeated text leaves a choice
   */
  public static TextChange between(String before, String after, int likelyStart) {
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
