package org.twinline.readline.internal.commands;

import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.Editor;
import org.twinline.readline.internal.files.HomeFolders;
import org.twinline.readline.internal.input.Definition;
import org.twinline.readline.internal.input.Definitions;
import org.twinline.readline.internal.line.LineBuffer;
import org.twinline.readline.internal.line.Motions;
import org.twinline.readline.internal.line.Utf8;
import org.twinline.text.CellWidth;

/** Commands that delete, reorder or rewrite text without the kill ring as their purpose. */
public final class TextCommands implements Definitions {
  private final LineBuffer line;
  private final ReadContext context;

  public TextCommands(LineBuffer line, ReadContext context) {
    this.context = context;
    this.line = line;
  }

  @Override
  public @Nullable Definition define(String name) {
    return switch (name) {
      case "delete-char" ->
          new Definition(
              "Deletes the character under the cursor; with an argument, kills that many.",
              this::deleteChar);
      case "backward-delete-char" ->
          new Definition(
              "Deletes the character before the cursor; with an argument, kills that many.",
              this::backwardDeleteChar);
      case "forward-backward-delete-char" ->
          new Definition(
              "Deletes the character under the cursor or, at the end of the line, the last one.",
              this::forwardBackwardDeleteChar);
      case "delete-horizontal-space" ->
          new Definition(
              "Deletes the spaces and tabs on both sides of point.", this::deleteHorizontalSpace);
      case "transpose-chars" ->
          new Definition(
              "Drags the character before the cursor over the next one.", this::transposeChars);
      case "transpose-words" ->
          new Definition(
              "Swaps the word before point with the word after it.", this::transposeWords);
      case "upcase-word" ->
          new Definition(
              "Turns the rest of the word to upper case.",
              (editor, count) -> changeCase(count, Character::toUpperCase, Character::toUpperCase));
      case "downcase-word" ->
          new Definition(
              "Turns the rest of the word to lower case.",
              (editor, count) -> changeCase(count, Character::toLowerCase, Character::toLowerCase));
      case "capitalize-word" ->
          new Definition(
              "Gives the word a capital and turns the rest of it to lower case.",
              (editor, count) -> changeCase(count, Character::toUpperCase, Character::toLowerCase));
      case "tilde-expand" ->
          new Definition(
              "Replaces the word's ~ or ~user with that home folder.", this::tildeExpand);
      case "undo" -> new Definition("Takes back the last change to this line.", TextCommands::undo);
      case "revert-line" ->
          new Definition("Takes back every change to this line.", this::revertLine);
      default -> null;
    };
  }

  private void deleteChar(Editor editor, int count) {
    if (count < 0) {
      backwardDeleteChar(editor, -count);
    } else if (editor.point() == line.length()) {
      editor.ring();
    } else {
      remove(editor, count, Motions.characters(line, editor.point(), count));
    }
  }

  private void backwardDeleteChar(Editor editor, int count) {
    if (count < 0) {
      deleteChar(editor, -count);
      return;
    }
    int point = editor.point();
    if (point == 0 || Motions.runsPastStart(line, point, count)) {
      editor.ring();
    }
    if (point == 0) {
      return;
    }
    int start = Motions.characters(line, point, -count);
    if (!line.isOverwriting()) {
      remove(editor, count, start);
      return;
    }
    int spaces =
        point == line.length() ? 0 : Math.max(count, CellWidth.of(line.subSequence(start, point)));
    editor.undoGroup(
        () -> {
          remove(editor, count, start);
          editor.insert(" ".repeat(spaces));
          editor.setPoint(start);
        });
  }

  private static void remove(Editor editor, int count, int to) {
    if (count > 1 || editor.hasArgument()) {
      editor.kill(editor.point(), to);
    } else {
      editor.delete(editor.point(), to);
    }
  }

  private void forwardBackwardDeleteChar(Editor editor, int count) {
    if (editor.point() == line.length() && !line.isEmpty()) {
      backwardDeleteChar(editor, count);
    } else {
      deleteChar(editor, count);
    }
  }

  private void deleteHorizontalSpace(Editor editor, int count) {
    editor.delete(
        Motions.skipBack(line, editor.point(), Motions::isBlank),
        Motions.skip(line, editor.point(), Motions::isBlank));
  }

  private void transposeChars(Editor editor, int count) {
    if (count == 0) {
      return;
    }
    boolean atEnd = editor.point() == line.length();
    int end = atEnd ? Motions.characters(line, editor.point(), -1) : editor.point();
    if (end == 0) {
      if (editor.point() == 0 || Utf8.length(line, 0, line.length()) < 2) {
        editor.ring();
      }
      return;
    }
    int start = Motions.characters(line, end, -1);
    String dragged = line.subSequence(start, end);
    editor.undoGroup(
        () -> {
          editor.delete(start, end);
          editor.setPoint(Motions.characters(line, start, atEnd ? 1 : Math.max(0, count)));
          editor.insert(dragged);
        });
  }

  private void transposeWords(Editor editor, int count) {
    if (count == 0) {
      return;
    }
    int secondEnd = Motions.words(line, editor.point(), count);
    int secondStart = Motions.words(line, secondEnd, -1);
    int firstStart = Motions.words(line, secondStart, -count);
    int firstEnd = Motions.words(line, firstStart, 1);
    if (firstStart == secondStart || secondStart < firstEnd) {
      editor.ring();
      return;
    }
    String first = line.subSequence(firstStart, firstEnd);
    String second = line.subSequence(secondStart, secondEnd);
    editor.undoGroup(
        () -> {
          editor.replace(secondStart, secondEnd, first);
          editor.replace(firstStart, firstEnd, second);
        });
    editor.setPoint(secondEnd);
  }

  private void changeCase(int count, IntUnaryOperator initial, IntUnaryOperator rest) {
    int other = Motions.words(line, line.point(), count);
    int start = Math.min(line.point(), other);
    int end = Math.max(line.point(), other);
    var changed = new StringBuilder();
    boolean inWord = false;
    for (int c : line.subSequence(start, end).codePoints().toArray()) {
      boolean isLetter = Motions.isWordCharacter(c);
      changed.appendCodePoint(isLetter ? (inWord ? rest : initial).applyAsInt(c) : c);
      inWord = isLetter || (inWord && CellWidth.of(c) == 0);
    }
    int mark = line.mark();
    line.replace(start, end, changed.toString());
    line.setMark(mark);
  }

  private void tildeExpand(Editor editor, int count) {
    int point = editor.point();
    int start = point;
    if (point == line.length() || line.charAt(point) != '~') {
      boolean afterTilde = point > 0 && line.charAt(point - 1) == '~';
      start = afterTilde ? point - 1 : Motions.skipBack(line, point, c -> !Motions.isBlank(c));
    }
    if (context.offersHost() && start < line.length() && line.charAt(start) == '~') {
      int end = Motions.skip(line, start, c -> !Motions.isBlank(c));
      editor.replace(
          start, end, HomeFolders.expand(line.subSequence(start, end), editor.environment()));
    }
  }

  private static void undo(Editor editor, int count) {
    for (int i = 0; i < count; i++) {
      if (!editor.undo()) {
        editor.ring();
        return;
      }
    }
  }

  private void revertLine(Editor editor, int count) {
    if (line.undoList().isEmpty()) {
      editor.ring();
    }
    while (!line.undoList().isEmpty()) {
      editor.undo();
    }
  }
}
