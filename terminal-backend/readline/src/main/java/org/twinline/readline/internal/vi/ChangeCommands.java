package org.twinline.readline.internal.vi;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.Command;
import org.twinline.readline.Editor;
import org.twinline.readline.internal.input.Definition;
import org.twinline.readline.internal.input.Definitions;
import org.twinline.readline.internal.line.Characters;
import org.twinline.readline.internal.line.KillRing;
import org.twinline.readline.internal.line.LineBuffer;
import org.twinline.readline.internal.line.LineTooLongException;
import org.twinline.readline.internal.line.Motions;
import org.twinline.readline.internal.line.Rows;

/** Commands that change the line at once, with no motion and no typing. */
final class ChangeCommands implements Definitions {
  private final LineBuffer line;
  private final KillRing ring;
  private final Repeat repeat;

  /** Where the text of the last put lies. */
  private int putStart;

  private int putEnd;

  ChangeCommands(LineBuffer line, KillRing ring, Repeat repeat) {
    this.line = line;
    this.ring = ring;
    this.repeat = repeat;
  }

  @Override
  public @Nullable Definition define(String name) {
    return switch (name) {
      case "vi-delete" ->
          new Definition(
              "Kills the character under the cursor.", repeat.recording(ChangeCommands::delete));
      case "vi-rubout" ->
          new Definition(
              "Kills the character before the cursor.",
              repeat.recording((editor, count) -> delete(editor, -count)));
      case "vi-unix-word-rubout" ->
          new Definition(
              "Kills back to the previous blank or punctuation.", ChangeCommands::wordRubout);
      case "vi-change-case" ->
          new Definition(
              "Swaps the case of the character under the cursor, and moves on.",
              repeat.recording(this::changeCase));
      case "vi-put" ->
          new Definition(
              "Inserts the last killed text after the cursor; bound to a capital, before it.",
              this::put);
      case "vi-yank-pop" ->
          new Definition("Replaces the text just put with the kill before it.", this::yankPop);
      case "vi-undo" ->
          new Definition(
              "Takes back the last change; a stay in insert mode counts as one.",
              (editor, count) -> editor.run("undo", count));
      default -> null;
    };
  }

  /** Returns vi's {@code revert-line}, which leaves the cursor at the start. */
  Command revertingToStart(Command revert) {
    return (editor, count) -> {
      boolean changed = !line.undoList().isEmpty();
      revert.run(editor, count);
      if (changed && ViCursor.isVi(editor)) {
        editor.setPoint(0);
        editor.setMark(0);
      }
    };
  }

  private static void delete(Editor editor, int count) {
    CharSequence line = editor.line();
    int point = editor.point();
    if (count < 0 ? Motions.runsPastStart(line, point, -count) : line.isEmpty()) {
      editor.ring();
    }
    if (count < 0 ? point == 0 : line.isEmpty()) {
      return;
    }
    int other = Motions.characters(line, point, count);
    editor.kill(Math.min(point, other), Math.max(point, other));
    if (count >= 0) {
      ViCursor.stayOnLine(editor);
    }
  }

  private static void wordRubout(Editor editor, int count) {
    if (editor.point() == 0) {
      editor.ring();
      return;
    }
    int start = editor.point();
    for (int i = 0; i < Math.max(1, count) && start > 0; i++) {
      start = startOfRubout(editor.line(), start);
    }
    editor.kill(editor.point(), start);
  }

  /** Inside a word, the rest of the word goes. Elsewhere, all that lies back to a word does. */
  private static int startOfRubout(CharSequence line, int from) {
    int at = from;
    if (from == line.length()) {
      int end = Motions.skipBack(line, from, Motions::isBlank);
      at = Characters.previous(line, end);
      if (isWordAt(line, at) && (end == from || line.charAt(at) >= 0x80)) {
        return Motions.skipBack(line, at, ChangeCommands::isWord);
      }
    }
    boolean inWord = isWordAt(line, at) && isWordAt(line, Characters.previous(line, at));
    return Motions.skipBack(line, at, c -> isWord(c) == inWord);
  }

  private static boolean isWordAt(CharSequence line, int index) {
    return isWord(Character.codePointAt(line, index));
  }

  private static boolean isWord(int c) {
    return c >= 0x80 || (c < ' ' && !Motions.isBlank(c)) || Character.isLetterOrDigit(c);
  }

  private void changeCase(Editor editor, int count) {
    CharSequence line = editor.line();
    for (int i = 0; i < count && editor.point() < line.length(); i++) {
      int start = editor.point();
      int c = Character.codePointAt(line, start);
      int swapped = Character.isUpperCase(c) ? Character.toLowerCase(c) : Character.toUpperCase(c);
      if (swapped == c) {
        editor.run("forward-char", 1);
      } else {
        editor.undoGroup(
            () -> {
              editor.kill(start, start + Character.charCount(c));
              editor.insert(Character.toString(swapped));
            });
        ring.endRun();
        editor.setPoint(Characters.next(line, start));
        ViCursor.stayOnLine(editor);
      }
    }
  }

  /** Puts rows that {@code dd} or {@code yy} took below the cursor's row, or above it. */
  private void putRows(Editor editor, String killed, int count) {
    String rows =
        killed.endsWith("\n") ? killed.substring(0, killed.length() - 1) : killed.substring(1);
    boolean above = ViCursor.isCapital(editor);
    int at = above ? Rows.lineStart(editor) : Rows.lineEnd(editor);
    editor.setPoint(at);
    repeat.record(editor, this::put, count);
    putOver(editor, at, at, above ? rows + "\n" : "\n" + rows, count);
    editor.setPoint(above ? at : at + 1);
  }

  private void put(Editor editor, int count) {
    String killed = ring.current();
    if (killed != null
        && Rows.areLines(editor)
        && (killed.startsWith("\n") || killed.endsWith("\n"))) {
      putRows(editor, killed, count);
      return;
    }
    if (!ViCursor.isCapital(editor)) {
      ViCursor.stepInLine(editor, 1);
    }
    String text = ring.current();
    if (text == null) {
      editor.abort();
    } else {
      repeat.record(editor, this::put, count);
      putOver(editor, editor.point(), editor.point(), text, count);
    }
  }

  private void yankPop(Editor editor, int count) {
    if (editor.lastCommand().equals("vi-put") || editor.lastCommand().equals("vi-yank-pop")) {
      ring.rotate();
      putOver(editor, putStart, putEnd, Objects.requireNonNull(ring.current()), 1);
    } else {
      editor.abort();
    }
  }

  private void putOver(Editor editor, int start, int end, String text, int count) {
    if ((long) text.length() * count > Editor.MAX_LINE_LENGTH) {
      throw new LineTooLongException();
    }
    editor.delete(start, end);
    for (int i = 0; i < count; i++) {
      editor.insert(text);
    }
    editor.setMark(Math.max(start, editor.point() - text.length()));
    putStart = start;
    putEnd = editor.point();
    ViCursor.step(editor, -1);
  }
}
