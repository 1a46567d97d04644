package org.twinline.examples.commands;

import org.twinline.readline.Editor;
import org.twinline.readline.Readline;
import org.twinline.tty.Tty;

/** Adds two commands to the editor. An inputrc can move them to other keys, under "$if notes". */
public final class CustomCommands {
  private static final String DONE = "[x] ";

  private CustomCommands() {}

  public static void main(String[] arguments) {
    try (var readline = Readline.builder(Tty.system()).application("notes").open()) {
      addTo(readline.editor());
      readline.setStatus(
          "Ctrl+O ticks the note off; Alt+Z and a character kill up to that character.");
      for (String note; (note = readline.readLine("note> ")) != null; ) {
        readline.println("noted: " + note);
      }
    }
  }

  static void addTo(Editor editor) {
    editor.define(
        "toggle-done", "Ticks the note off, or takes the tick back.", CustomCommands::toggleDone);
    editor.define(
        "zap-to-char", "Reads a character, and kills up to it.", CustomCommands::zapToChar);
    editor.keymaps().emacs().bind("\\C-o", "toggle-done");
    editor.keymaps().emacs().bind("\\ez", "zap-to-char");
  }

  private static void toggleDone(Editor editor, int count) {
    if (editor.line().toString().startsWith(DONE)) {
      editor.delete(0, DONE.length());
    } else {
      int point = editor.point();
      editor.replace(0, 0, DONE);
      editor.setPoint(point + DONE.length());
    }
  }

  /** A command never waits for a key: it says what to do once the key has come. */
  private static void zapToChar(Editor editor, int count) {
    editor.readKey(
        key -> {
          int found = editor.line().toString().indexOf(key, editor.point());
          if (found < 0) {
            editor.ring();
          } else {
            editor.kill(editor.point(), found);
          }
        });
  }
}
