package org.twinline.readline.internal.line;

import org.twinline.readline.Editor;
import org.twinline.readline.settings.Setting;

/** The rows of a text of several lines. A row ends before its line feed. */
public final class Rows {
  private Rows() {}

  public static int start(CharSequence text, int index) {
    int at = index;
    while (at > 0 && text.charAt(at - 1) != '\n') {
      at--;
    }
    return at;
  }

  public static int end(CharSequence text, int index) {
    int at = index;
    while (at < text.length() && text.charAt(at) != '\n') {
      at++;
    }
    return at;
  }

  /** Returns where line commands take the line to start: at point's row, with edit-by-row. */
  public static int lineStart(Editor editor) {
    return areLines(editor) ? start(editor.line(), editor.point()) : 0;
  }

  /** Returns where line commands take the line to end. */
  public static int lineEnd(Editor editor) {
    return areLines(editor) ? end(editor.line(), editor.point()) : editor.line().length();
  }

  public static boolean areLines(Editor editor) {
    return editor.settings().get(Setting.EDIT_BY_ROW);
  }
}
