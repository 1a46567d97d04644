package org.twinline.readline.internal.input;

import org.twinline.readline.Command;
import org.twinline.readline.Editor;

/** Emacs or vi: what a way of editing adds to the commands that both share. */
public interface EditMode {
  /** Emacs mode uses every command as it is. */
  EditMode EMACS = new EditMode() {};

  /** Learns that a read has started that is neither nested nor masked. */
  default void lineStarted() {}

  /** Learns that a command has finished. */
  default void commandFinished(Editor editor) {}

  /** Returns what a built-in command does in this mode just now, which may be {@code plain}. */
  default Command variant(String name, Command plain) {
    return plain;
  }
}
