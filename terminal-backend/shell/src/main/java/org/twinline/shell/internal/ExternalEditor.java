package org.twinline.shell.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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
    // Only its owner can read a temporary file.
    Path file = Files.createTempFile("twinline-", ".txt");
    try {
      Files.write(file, (text + "\n").getBytes(UTF_8));
      command.add(file.toString());
      editor.runOutside(() -> run(command));
      if (Files.size(file) > Editor.MAX_LINE_LENGTH) {
        throw new IOException("the text is too long for a line");
      }
      String saved = new String(Files.readAllBytes(file), UTF_8).replace("\r\n", "\n");
      return WordExpander.withoutFinalLineBreaks(saved);
    } catch (UncheckedIOException problem) {
      throw Objects.requireNonNull(problem.getCause());
    } finally {
      Files.deleteIfExists(file);
    }
  }

  private void run(List<String> command) {
    try {
      int status = runner.run(command, state.environment());
      if (status != 0) {
        throw new IOException("it ended with status " + status);
      }
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new UncheckedIOException(new IOException("it was interrupted", interrupted));
    }
  }
}
