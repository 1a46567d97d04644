package org.twinline.readline.internal.commands;

import org.twinline.readline.Editor;
import org.twinline.readline.internal.display.Screen;
import org.twinline.readline.internal.input.CommandTable;
import org.twinline.readline.internal.input.Dispatcher;
import org.twinline.readline.internal.line.LineBuffer;
import org.twinline.readline.internal.line.Motions;
import org.twinline.readline.internal.line.Rows;
import org.twinline.readline.internal.line.Utf8;

/** Commands that move point or the mark, and those that redraw. */
public final class MovingCommands {
  private final LineBuffer line;
  private final Screen screen;
  private final Dispatcher dispatcher;

  public MovingCommands(LineBuffer line, Screen screen, Dispatcher dispatcher) {
    this.line = line;
    this.dispatcher = dispatcher;
    this.screen = screen;
  }

  public void addTo(CommandTable table) {
    table.define(
        "beginning-of-line",
        "Moves to the start of the line.",
        (editor, count) -> editor.setPoint(Rows.lineStart(editor)));
    table.define("end-of-line", "Moves to the end of the line.", this::endOfLine);
    table.define("forward-char", "Moves one character to the right.", this::forwardChar);
    table.define(
        "backward-char",
        "Moves one character to the left.",
        (editor, count) -> forwardChar(editor, -count));
    table.define(
        "forward-byte",
        "Moves right by a number of UTF-8 bytes, never into a character.",
        this::forwardByte);
    table.define(
        "backward-byte",
        "Moves left by a number of UTF-8 bytes, never into a character.",
        (editor, count) -> forwardByte(editor, -count));
    table.define("forward-word", "Moves to the end of this word or the next.", this::forwardWord);
    table.define(
        "backward-word",
        "Moves to the start of this word or the one before.",
        (editor, count) -> forwardWord(editor, -count));
    table.define(
        "previous-screen-line",
        "Moves up one row of a wrapped line.",
        (editor, count) -> forwardChar(editor, -editor.size().columns()));
    table.define(
        "next-screen-line",
        "Moves down one row of a wrapped line.",
        (editor, count) -> forwardChar(editor, editor.size().columns()));
    table.define(
        "character-search",
        "Reads a character and moves to where it next occurs.",
        this::characterSearch);
    table.define(
        "character-search-backward",
        "Reads a character and moves to where it last occurred.",
        (editor, count) -> characterSearch(editor, -count));
    table.define(
        "set-mark",
        "Puts the mark at point, or at the position that the argument gives.",
        this::setMark);
    table.define(
        "exchange-point-and-mark",
        "Swaps point with the mark and highlights the text between them.",
        MovingCommands::exchangePointAndMark);
    table.define(
        "clear-screen",
        "Clears the screen and draws the line at the top; with an argument, only redraws it.",
        this::clearScreen);
    table.define(
        "clear-display",
        "Clears the screen and its scrollback, and draws the line at the top.",
        (editor, count) -> screen.clear(true));
    table.define("redraw-current-line", "Draws the line again.", this::redraw);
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
