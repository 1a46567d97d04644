package org.twinline.readline.internal.search;

import org.twinline.readline.Editor;
import org.twinline.readline.settings.Setting;

/** A string to look for, with or without regard to case. */
record Needle(String text, boolean ignoreCase) {
  static Needle of(String text, Editor editor) {
    return new Needle(text, editor.settings().get(Setting.SEARCH_IGNORE_CASE));
  }

  boolean isAt(String line, int index) {
    return line.regionMatches(ignoreCase, index, text, 0, text.length());
  }

  /** Returns the nearest match from an index on, in either direction, or -1. */
  int find(String line, int from, boolean backward) {
    if (!ignoreCase) {
      // Most lines do not match, and looking forward is by far the faster way to learn that.
      int first = line.indexOf(text, backward ? 0 : from);
      return first >= 0 && backward ? line.lastIndexOf(text, from) : first;
    }
    int last = line.length() - text.length();
    for (int at = backward ? Math.min(from, last) : Math.max(from, 0);
        at >= 0 && at <= last;
        at += backward ? -1 : 1) {
      if (isAt(line, at)) {
        return at;
      }
    }
    return -1;
  }

  /** Returns the first match met in a line that is entered from its end or its start, or -1. */
  int find(String line, boolean backward) {
    return find(line, backward ? line.length() : 0, backward);
  }
}
