package org.twinline.jline.internal.reader;

import org.jline.reader.Buffer;
import org.twinline.readline.Editor;

/** Keeps JLine's buffer, whose cursor counts code points, equal to the editor's line. */
final class BufferMirror {
  private final Buffer buffer;

  /** What the buffer was last given. Any difference from it is the application's doing. */
  private String text = "";

  private int cursor;

  BufferMirror(Buffer buffer) {
    this.buffer = buffer;
  }

  /** Copies a line into the buffer. */
  void show(String line, int point) {
    if (!line.equals(buffer.toString())) {
      buffer.clear();
      buffer.write(line);
    }
    text = line;
    cursor = line.codePointCount(0, Math.min(point, line.length()));
    buffer.cursor(cursor);
  }

  /** Gives the editor what the application changed, and then the buffer what the editor has. */
  void reconcile(Editor editor) {
    String changed = buffer.toString();
    if (!changed.equals(text)) {
      replaceDifference(editor, changed);
    }
    if (!changed.equals(text) || buffer.cursor() != cursor) {
      editor.setPoint(changed.offsetByCodePoints(0, buffer.cursor()));
    }
    show(editor.line().toString(), editor.point());
  }

  /** Leaves the common start alone, so that the mark stays and undo is small. */
  private static void replaceDifference(Editor editor, String changed) {
    CharSequence line = editor.line();
    int start = 0;
    while (start < Math.min(line.length(), changed.length())
        && line.charAt(start) == changed.charAt(start)) {
      start++;
    }
    if (start > 0 && Character.isHighSurrogate(changed.charAt(start - 1))) {
      start--;
    }
    editor.replace(start, line.length(), changed.substring(start));
  }
}
