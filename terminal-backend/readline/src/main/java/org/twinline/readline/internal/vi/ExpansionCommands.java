package org.twinline.readline.internal.vi;

import org.jspecify.annotations.Nullable;
import org.twinline.readline.Editor;
import org.twinline.readline.completion.CompletionMode;
import org.twinline.readline.internal.input.Definition;
import org.twinline.readline.internal.input.Definitions;
import org.twinline.readline.internal.line.Motions;

/** Commands that complete or expand the word under the cursor. */
final class ExpansionCommands implements Definitions {
  private final InsertSession insertion;
  private final Repeat repeat;

  ExpansionCommands(InsertSession insertion, Repeat repeat) {
    this.insertion = insertion;
    this.repeat = repeat;
  }

  @Override
  public @Nullable Definition define(String name) {
    return switch (name) {
      case "vi-complete" ->
          new Definition(
              "Completes the word under the cursor, inserts all its completions (*) or lists them (=).",
              this::complete);
      case "vi-tilde-expand" ->
          new Definition(
              "Replaces the word's ~ or ~user with that home folder, and starts inserting.",
              repeat.recording(this::tildeExpand));
      default -> null;
    };
  }

  private void complete(Editor editor, int count) {
    int key = editor.key();
    editor.setPoint(Motions.skip(editor.line(), editor.point(), c -> !Motions.isBlank(c)));
    if (key == '*' || key == '=') {
      editor.run(key == '*' ? "insert-completions" : "possible-completions", 1);
    } else {
      editor.complete(editor.completer(), CompletionMode.COMPLETE);
    }
    if (key == '*' || key == '\\') {
      repeat.record(editor, this::complete, 1);
      insertion.begin(editor, InsertSession.Kind.UNRECORDED);
    }
  }

  private void tildeExpand(Editor editor, int count) {
    editor.run("tilde-expand", 1);
    insertion.begin(editor, InsertSession.Kind.UNRECORDED);
  }
}
