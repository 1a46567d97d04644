package org.twinline.readline.internal.search;

import org.twinline.readline.Editor;
import org.twinline.readline.settings.Setting;

/** A string to look for, with or without regard to case. */
final class Needle {
  /** The ASCII letters that have a third form, such as the Kelvin sign. */
  private static final String AMBIGUOUS = "IKSiks";

  private final String text;
  private final boolean ignoreCase;

  /** The index of the last character that matches only its two ASCII forms, or -1. */
  private final int anchor;

  private final char lower;
  private final char upper;

  Needle(String text, boolean ignoreCase) {
    this.text = text;
    this.ignoreCase = ignoreCase;
    int at = text.length() - 1;
    while (at >= 0 && (text.charAt(at) > '~' || AMBIGUOUS.indexOf(text.charAt(at)) >= 0)) {
      at--;
    }
    anchor = at;
    lower = at < 0 ? 0 : Character.toLowerCase(text.charAt(at));
    upper = Character.toUpperCase(lower);
  }

  static Needle of(String text, Editor editor) {
    return new Needle(text, editor.settings().get(Setting.SEARCH_IGNORE_CASE));
  }

  String text() {
    return text;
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
    if (anchor >= 0 && !occursIn(line, lower) && (upper == lower || !occursIn(line, upper))) {
      return -1;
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

  /** Returns whether there is a match with this form of the anchor. */
  private boolean occursIn(String line, char form) {
    for (int at = line.indexOf(form, anchor); at >= 0; at = line.indexOf(form, at + 1)) {
      if (isAt(line, at - anchor)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the first match met in a line that is entered from its end or its start, or -1. */
  int find(String line, boolean backward) {
    return find(line, backward ? line.length() : 0, backward);
  }
}
