package org.twinline.readline.internal.vi;

import org.twinline.readline.Editor;
import org.twinline.readline.internal.line.Motions;
import org.twinline.readline.internal.line.Rows;
import org.twinline.readline.settings.EditingMode;
import org.twinline.readline.settings.Setting;

/** Tells vi's modes apart, and moves the cursor as the passage between them does. */
final class ViCursor {
  private ViCursor() {}

  static boolean isVi(Editor editor) {
    return editor.settings().get(Setting.EDITING_MODE) == EditingMode.VI;
  }

  static boolean isCommandMode(Editor editor) {
    return isVi(editor) && editor.keymap().equals(editor.keymaps().viCommand());
  }

  /** In command mode the cursor is on a character, never after the last. */
  static void stayOnLine(Editor editor) {
    if (editor.point() == Rows.lineEnd(editor)) {
      stepInLine(editor, -1);
    }
  }

  /** Like {@link #step}, but stops at the ends of the row where rows count as lines. */
  static void stepInLine(Editor editor, int count) {
    int target = Motions.characters(editor.line(), editor.point(), count);
    editor.setPoint(Math.max(Rows.lineStart(editor), Math.min(target, Rows.lineEnd(editor))));
  }

  /** Moves by characters, and stops at the ends without a sound. */
  static void step(Editor editor, int count) {
    editor.setPoint(Motions.characters(editor.line(), editor.point(), count));
  }

  /** Returns whether a capital invoked the command, which in vi asks for its larger version. */
  static boolean isCapital(Editor editor) {
    return editor.key() >= 'A' && editor.key() <= 'Z';
  }
}
