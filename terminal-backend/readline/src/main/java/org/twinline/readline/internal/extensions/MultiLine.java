package org.twinline.readline.internal.extensions;

import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.Command;
import org.twinline.readline.Editor;
import org.twinline.readline.Indenter;
import org.twinline.readline.internal.commands.ReadContext;
import org.twinline.readline.internal.display.Screen;
import org.twinline.readline.internal.input.Definition;
import org.twinline.readline.internal.line.LineBuffer;
import org.twinline.readline.internal.line.Rows;
import org.twinline.readline.internal.text.Brackets;
import org.twinline.readline.internal.text.Printable;
import org.twinline.readline.keymap.Keymaps;
import org.twinline.readline.settings.Setting;

/** Line breaks and indentation in a read that has a validator or an indenter. */
final class MultiLine implements Extension {

  private final LineBuffer line;
  private final Screen screen;
  private final ReadContext context;

  MultiLine(LineBuffer line, Screen screen, ReadContext context) {
    this.screen = screen;
    this.line = line;
    this.context = context;
  }

  @Override
  public boolean isOn() {
    return context.isMultiLine() || context.indenter() != null;
  }

  @Override
  public String overlay() {
    return Keymaps.MULTI_LINE;
  }

  @Override
  public @Nullable Definition define(String name) {
    return switch (name) {
      case "insert-line-break" ->
          new Definition("Starts a new row, whether or not the text is complete.", this::breakLine);
      case "accept-as-is" ->
          new Definition(
              "Accepts the text, whether or not it is complete.",
              (editor, count) -> editor.accept());
      case "edit-in-editor" ->
          new Definition(
              "Edits the text in VISUAL or EDITOR, and comes back with what was saved.",
              this::editInEditor);
      default -> null;
    };
  }

  @Override
  public Command variant(String name, Command plain) {
    return switch (name) {
      case "accept-line" -> (editor, count) -> acceptOrBreak(editor, count, plain);
      case "self-insert" -> (editor, count) -> insertAndDedent(editor, count, plain);
      case "complete" ->
          context.indenter() != null && isInIndentation(line.point()) ? this::indent : plain;
      default -> plain;
    };
  }

  private void acceptOrBreak(Editor editor, int count, Command accept) {
    if (editor.settings().get(Setting.AUTO_PAIRS) && !editor.hasArgument() && isInOpenBlock()) {
      breakLine(editor, 1);
      return;
    }
    int length = line.length();
    line.group(
        () -> {
          accept.run(editor, count);
          if (line.length() == length + 1
              && line.point() > 0
              && line.charAt(line.point() - 1) == '\n') {
            indentAfterBreak();
          }
        });
  }

  /** Pairs make a text look complete while the user is still within its last braces. */
  private boolean isInOpenBlock() {
    int end = Rows.end(line, line.point());
    String below = line.subSequence(end, line.length());
    return isBetweenBraces()
        || (!below.isBlank() && below.chars().allMatch(c -> " \t\n)]};".indexOf(c) >= 0));
  }

  private boolean isBetweenBraces() {
    int at = line.point();
    return at > 0 && at < line.length() && line.charAt(at - 1) == '{' && line.charAt(at) == '}';
  }

  private void breakLine(Editor editor, int count) {
    line.group(
        () -> {
          line.insert("\n");
          indentAfterBreak();
        });
  }

  /** A break between a pair of brackets opens an empty row between theirs. */
  private void indentAfterBreak() {
    int at = line.point();
    int kind = at < 2 || at == line.length() ? -1 : Brackets.OPENERS.indexOf(line.charAt(at - 2));
    if (context.indenter() != null
        && kind >= 0
        && line.charAt(at) == Brackets.CLOSERS.charAt(kind)) {
      line.insert("\n");
      reindent();
      line.setPoint(at);
    }
    reindent();
  }

  private void insertAndDedent(Editor editor, int count, Command insert) {
    boolean dedents = Brackets.CLOSERS.indexOf(editor.key()) >= 0 && isInIndentation(line.point());
    insert.run(editor, count);
    if (dedents && isInIndentation(line.point() - 1)) {
      reindent();
    }
  }

  /** Returns whether only blanks come before an index on a row other than the first. */
  private boolean isInIndentation(int index) {
    int start = Rows.start(line, index);
    return start > 0 && Brackets.endOfBlanks(line, start) >= index;
  }

  /** Gives point's row its indentation. Point stays with the text after that. */
  private void reindent() {
    Indenter indenter = context.indenter();
    if (indenter != null) {
      int start = Rows.start(line, line.point());
      int end = Brackets.endOfBlanks(line, start);
      int intoText = Math.max(0, line.point() - end);
      line.replace(start, end, indenter.indentation(line.toString(), start));
      line.setPoint(line.point() + intoText);
    }
  }

  private void indent(Editor editor, int count) {
    Indenter indenter = Objects.requireNonNull(context.indenter());
    int start = Rows.start(line, line.point());
    if (Brackets.endOfBlanks(line, start) - start
        < indenter.indentation(line.toString(), start).length()) {
      reindent();
    } else {
      line.insert(indenter.unit());
    }
  }

  private void editInEditor(Editor editor, int count) {
    try {
      editor.replace(
          0,
          editor.line().length(),
          editor.editText(editor.line().toString(), editor.textEditor()));
    } catch (IOException problem) {
      screen.print(Printable.line("cannot edit the text: " + problem.getMessage()) + "\n");
      editor.ring();
    }
  }
}
