package org.twinline.shell.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.twinline.readline.Editor;
import org.twinline.shell.ExpansionException;
import org.twinline.shell.ProgramRunner;
import org.twinline.shell.internal.expand.WordExpander;

/** Edits the line in the user's text editor, and accepts what was saved. */
public final class ExternalEditor {
  private final ShellState state;
  private final ProgramRunner runner;

  public ExternalEditor(ShellState state, ProgramRunner runner) {
    this.state = state;
    this.runner = runner;
  }

  public void addTo(Editor editor) {
    editor.define(
        "edit-and-execute-command",
        "Edits the line, or the history entry that the argument numbers, in VISUAL, EDITOR or emacs, and accepts the result.",
        (current, count) -> edit(current, count, "emacs"));
    editor.define(
        "vi-edit-and-execute-command",
        "Does what edit-and-execute-command does, with vi as the last resort.",
        (current, count) -> edit(current, count, "vi"));
  }

  private void edit(Editor editor, int count, String lastResort) {
    long index = count - editor.history().firstNumber();
    if (editor.hasArgument() && (index < 0 || index >= editor.history().size())) {
      editor.printBelow(count + ": no such history entry");
      editor.ring();
      return;
    }
    String text =
        editor.hasArgument() ? editor.history().get((int) index) : editor.line().toString();
    String program = state.variable("VISUAL", state.variable("EDITOR", lastResort));
    try {
      String edited = edit(editor, program, text);
      editor.replace(0, editor.line().length(), edited);
      editor.accept();
    } catch (IOException | ExpansionException problem) {
      editor.printBelow("cannot edit with " + program + ": " + problem.getMessage());
      editor.ring();
    }
  }

  private String edit(Editor editor, String program, String text)
      throws IOException, ExpansionException {
    List<String> command = new ArrayList<>(new WordExpander(state).expandList(program));
    if (command.isEmpty()) {
      throw new IOException("that names no program");
    }
    return editor.editText(
        text,
        (file, environment) -> {
          command.add(file.toString());
          int status = runner.run(command, environment);
          if (status != 0) {
            throw new IOException("it ended with status " + status);
          }
        });
  }
}
