package org.twinline.readline.internal.vi;

import org.jspecify.annotations.Nullable;
import org.twinline.readline.Editor;
import org.twinline.readline.internal.line.LineBuffer;
import org.twinline.readline.internal.line.UndoList;

/** A stay in insert or replace mode: it is one undo step, and leaves a text for {@code .}. */
final class InsertSession {
  /** What began the stay. */
  enum Kind {
    INSERT,
    CHANGE,
    /** GNU does not keep the text typed after {@code C}, a completion or an expansion. */
    UNRECORDED,
    REPLACE
  }

  private final LineBuffer line;
  private final StringBuilder replacement = new StringBuilder();
  private @Nullable Kind open;

  /** GNU forgets the text if a line with a plain insertion is followed by one with no typing. */
  private boolean textExpires;

  private UndoList changes = new UndoList();
  private boolean lineIsFresh = true;
  private String text = "";

  InsertSession(LineBuffer line) {
    this.line = line;
  }

  /** Enters insert mode. What follows, up to {@link #end}, is one undo step. */
  void begin(Editor editor, Kind kind) {
    if (open == null) {
      changes = line.undoList();
      changes.openGroup();
    }
    open = kind;
    replacement.setLength(0);
    editor.setKeymap("vi-insert");
  }

  /** Enters insert mode from emacs mode, whose overwriting ends. */
  void beginViMode(Editor editor) {
    line.setOverwriting(false);
    begin(editor, Kind.INSERT);
  }

  /** Enters command mode. */
  void end(Editor editor) {
    if (open != null) {
      changes = line.undoList();
      keepText();
      changes.closeGroup();
      textExpires = open == Kind.INSERT;
      open = null;
    } else if (!line.undoList().isEmpty() || textExpires) {
      text = line.undoList().lastInsertion();
      textExpires = false;
    }
    if (lineIsFresh) {
      // What was typed before the first Escape is the line's original text.
      line.clearUndo();
      lineIsFresh = false;
    }
    editor.setKeymap("vi-command");
  }

  /** Winds up a stay that the end of the last line cut short. */
  void lineStarted(boolean inViMode) {
    textExpires &= open == null && !changes.isEmpty();
    if (open != null) {
      keepText();
      open = null;
    }
    changes = line.undoList();
    lineIsFresh |= inViMode;
  }

  private void keepText() {
    if (open == Kind.REPLACE) {
      text = replacement.isEmpty() ? text : replacement.toString();
    } else if (open != Kind.UNRECORDED) {
      text = changes.lastInsertion();
    }
  }

  /** Returns the text that {@code .} types again. */
  String text() {
    return text;
  }

  /** Returns the text for {@code .} a number of times over, if the line has room for that. */
  String text(int times) {
    line.requireRoom((long) text.length() * times);
    return text.repeat(Math.max(0, times));
  }

  boolean isReplacing() {
    return open == Kind.REPLACE && !line.isSecret();
  }

  /** Notes text that was typed over the line. */
  void overtyped(String typed) {
    if (isReplacing()) {
      replacement.append(typed);
    }
  }

  /** Forgets the last character typed over the line, and returns false if there is none. */
  boolean forgetOvertyped() {
    if (!isReplacing() || replacement.isEmpty()) {
      return false;
    }
    replacement.setLength(replacement.offsetByCodePoints(replacement.length(), -1));
    return true;
  }
}
