package org.twinline.readline.internal.vi;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.Command;
import org.twinline.readline.Editor;
import org.twinline.readline.internal.input.Definition;
import org.twinline.readline.internal.input.Definitions;
import org.twinline.readline.internal.line.Rows;
import org.twinline.readline.settings.EditingMode;
import org.twinline.readline.settings.Setting;

/** Commands that pass between insert mode and command mode. */
final class ModeCommands implements Definitions {
  private final InsertSession insertion;
  private final Repeat repeat;

  ModeCommands(InsertSession insertion, Repeat repeat) {
    this.insertion = insertion;
    this.repeat = repeat;
  }

  @Override
  public @Nullable Definition define(String name) {
    return switch (name) {
      case "vi-editing-mode" ->
          new Definition("Switches to vi mode, ready to insert.", this::editingMode);
      case "vi-movement-mode" ->
          new Definition(
              "Leaves insert mode for command mode, and steps back one character.",
              this::movementMode);
      case "vi-insertion-mode" ->
          new Definition("Starts inserting before the cursor.", inserting(e -> {}));
      case "vi-append-mode" ->
          new Definition(
              "Starts inserting after the cursor.", inserting(e -> ViCursor.stepInLine(e, 1)));
      case "vi-insert-beg" ->
          new Definition(
              "Starts inserting at the start of the line.",
              inserting(e -> e.setPoint(Rows.lineStart(e))));
      case "vi-append-eol" ->
          new Definition(
              "Starts inserting at the end of the line.",
              inserting(e -> e.setPoint(Rows.lineEnd(e))));
      case "vi-eof-maybe" ->
          new Definition(
              "Accepts the line; as the end-of-file key on an empty line, it ends the input.",
              (editor, count) -> editor.run("accept-line", 1));
      default -> null;
    };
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
