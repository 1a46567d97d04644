package org.twinline.readline.internal.commands;

import org.jspecify.annotations.Nullable;
import org.twinline.readline.Editor;
import org.twinline.readline.internal.display.Screen;
import org.twinline.readline.internal.input.Definition;
import org.twinline.readline.internal.input.Definitions;
import org.twinline.readline.internal.input.Dispatcher;
import org.twinline.readline.internal.line.LineBuffer;
import org.twinline.readline.internal.line.Motions;
import org.twinline.readline.internal.line.Rows;
import org.twinline.readline.internal.line.Utf8;

/** Commands that move point or the mark, and those that redraw. */
public final class MovingCommands implements Definitions {
  private final LineBuffer line;
  private final Screen screen;
  private final Dispatcher dispatcher;

  public MovingCommands(LineBuffer line, Screen screen, Dispatcher dispatcher) {
    this.line = line;
    this.dispatcher = dispatcher;
    this.screen = screen;
  }

  @Override
  public @Nullable Definition define(String name) {
    return switch (name) {
      case "beginning-of-line" ->
          new Definition(
              "Moves to the start of the line.",
              (editor, count) -> editor.setPoint(Rows.lineStart(editor)));
      case "end-of-line" -> new Definition("Moves to the end of the line.", this::endOfLine);
      case "forward-char" -> new Definition("Moves one character to the right.", this::forwardChar);
      case "backward-char" ->
          new Definition(
              "Moves one character to the left.", (editor, count) -> forwardChar(editor, -count));
      case "forward-byte" ->
          new Definition(
              "Moves right by a number of UTF-8 bytes, never into a character.", this::forwardByte);
      case "backward-byte" ->
          new Definition(
              "Moves left by a number of UTF-8 bytes, never into a character.",
              (editor, count) -> forwardByte(editor, -count));
      case "forward-word" ->
          new Definition("Moves to the end of this word or the next.", this::forwardWord);
      case "backward-word" ->
          new Definition(
              "Moves to the start of this word or the one before.",
              (editor, count) -> forwardWord(editor, -count));
      case "previous-screen-line" ->
          new Definition(
              "Moves up one row of a wrapped line.",
              (editor, count) -> forwardChar(editor, -editor.size().columns()));
      case "next-screen-line" ->
          new Definition(
              "Moves down one row of a wrapped line.",
              (editor, count) -> forwardChar(editor, editor.size().columns()));
      case "character-search" ->
          new Definition(
              "Reads a character and moves to where it next occurs.", this::characterSearch);
      case "character-search-backward" ->
          new Definition(
              "Reads a character and moves to where it last occurred.",
              (editor, count) -> characterSearch(editor, -count));
      case "set-mark" ->
          new Definition(
              "Puts the mark at point, or at the position that the argument gives.", this::setMark);
      case "exchange-point-and-mark" ->
          new Definition(
              "Swaps point with the mark and highlights the text between them.",
              MovingCommands::exchangePointAndMark);
      case "clear-screen" ->
          new Definition(
              "Clears the screen and draws the line at the top; with an argument, only redraws it.",
              this::clearScreen);
      case "clear-display" ->
          new Definition(
              "Clears the screen and its scrollback, and draws the line at the top.",
              (editor, count) -> screen.clear(true));
      case "redraw-current-line" -> new Definition("Draws the line again.", this::redraw);
      default -> null;
    };
  }

  private void endOfLine(Editor editor, int count) {
    editor.insert(screen.suggestion());
    editor.setPoint(Rows.lineEnd(editor));
  }

  private void forwardChar(Editor editor, int count) {
    int point = editor.point();
    if (count > 0 && !screen.suggestion().isEmpty()) {
      editor.insert(screen.suggestion());
      return;
    }
    if ((count > 0 && point == line.length()) || Motions.runsPastStart(line, point, -count)) {
      editor.ring();
    }
    editor.setPoint(Motions.characters(line, point, count));
  }

  private void forwardByte(Editor editor, int count) {
    int target = Utf8.length(line, 0, editor.point()) + count;
    if (target < 0 || target > Utf8.length(line, 0, line.length())) {
      editor.ring();
    }
    int index = Utf8.index(line, target);
    editor.setPoint(count < 0 && Utf8.length(line, 0, index) > target ? index - 1 : index);
  }

  private void forwardWord(Editor editor, int count) {
    String suggestion = screen.suggestion();
    if (count > 0 && !suggestion.isEmpty()) {
      editor.insert(suggestion.substring(0, Motions.words(suggestion, 0, count)));
    } else {
      editor.setPoint(Motions.words(line, editor.point(), count));
    }
  }

  private void characterSearch(Editor editor, int count) {
    dispatcher.readOperand(
        wanted -> {
          for (int i = 0; i < Math.abs(count); i++) {
            int found = Motions.find(line, editor.point(), wanted, count > 0);
            if (found < 0) {
              editor.ring();
              return;
            }
            editor.setPoint(found);
          }
        });
  }

  private void setMark(Editor editor, int count) {
    if (!editor.hasArgument()) {
      editor.setMark(editor.point());
    } else if (count >= 0 && count <= Utf8.length(line, 0, line.length())) {
      editor.setMark(Utf8.index(line, count));
    }
  }

  private static void exchangePointAndMark(Editor editor, int count) {
    int mark = editor.mark();
    editor.setMark(editor.point());
    editor.setPoint(mark);
    editor.setRegionActive(true);
  }

  private void clearScreen(Editor editor, int count) {
    if (editor.hasArgument()) {
      redraw(editor, count);
    } else {
      screen.clear(false);
      editor.setRegionActive(editor.isRegionActive());
    }
  }

  private void redraw(Editor editor, int count) {
    screen.redraw();
    editor.setRegionActive(editor.isRegionActive());
  }
}
