package org.twinline.readline.internal.vi;

import java.util.function.Consumer;
import org.twinline.readline.Command;
import org.twinline.readline.Editor;
import org.twinline.readline.internal.input.CommandTable;
import org.twinline.readline.internal.line.Rows;
import org.twinline.readline.settings.EditingMode;
import org.twinline.readline.settings.Setting;

/** Commands that pass between insert mode and command mode. */
final class ModeCommands {
  private final InsertSession insertion;
  private final Repeat repeat;

  ModeCommands(InsertSession insertion, Repeat repeat) {
    this.insertion = insertion;
    this.repeat = repeat;
  }

  void addTo(CommandTable table) {
    table.define("vi-editing-mode", "Switches to vi mode, ready to insert.", this::editingMode);
    table.define(
        "vi-movement-mode",
        "Leaves insert mode for command mode, and steps back one character.",
        this::movementMode);
    table.define("vi-insertion-mode", "Starts inserting before the cursor.", inserting(e -> {}));
    table.define(
        "vi-append-mode",
        "Starts inserting after the cursor.",
        inserting(e -> ViCursor.stepInLine(e, 1)));
    table.define(
        "vi-insert-beg",
        "Starts inserting at the start of the line.",
        inserting(e -> e.setPoint(Rows.lineStart(e))));
    table.define(
        "vi-append-eol",
        "Starts inserting at the end of the line.",
        inserting(e -> e.setPoint(Rows.lineEnd(e))));
    table.define(
        "vi-eof-maybe",
        "Accepts the line; as the end-of-file key on an empty line, it ends the input.",
        (editor, count) -> editor.run("accept-line", 1));
  }

  private void editingMode(Editor editor, int count) {
    editor.settings().set(Setting.EDITING_MODE, EditingMode.VI);
    insertion.beginViMode(editor);
  }

  private void movementMode(Editor editor, int count) {
    ViCursor.stepInLine(editor, -1);
    insertion.end(editor);
  }

  private Command inserting(Consumer<Editor> move) {
    return repeat.recording(
        (editor, count) -> {
          move.accept(editor);
          repeat.setCount(1);
          if (repeat.isRepeating() && !insertion.text().isEmpty()) {
            editor.undoGroup(() -> editor.insert(insertion.text(count)));
            ViCursor.step(editor, -1);
          } else {
            insertion.begin(editor, InsertSession.Kind.INSERT);
          }
        });
  }
}
