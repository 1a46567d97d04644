package org.twinline.readline.internal.vi;

import java.util.function.ToIntBiFunction;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.Command;
import org.twinline.readline.Editor;
import org.twinline.readline.internal.input.Definition;
import org.twinline.readline.internal.input.Definitions;
import org.twinline.readline.internal.line.Characters;
import org.twinline.readline.internal.line.Motions;
import org.twinline.readline.internal.line.Rows;

/** Commands that move the cursor and read no further key. */
final class MotionCommands implements Definitions {
  private static final String BRACKETS = "()[]{}";

  @Override
  public @Nullable Definition define(String name) {
    return switch (name) {
      case "vi-next-word" ->
          new Definition(
              "Moves to the next word; bound to a capital, to the next blank-delimited word.",
              MotionCommands::nextWord);
      case "vi-prev-word" ->
          new Definition(
              "Moves to the previous word; bound to a capital, to the previous blank-delimited word.",
              MotionCommands::previousWord);
      case "vi-end-word" ->
          new Definition(
              "Moves to the end of a word; bound to a capital, of a blank-delimited word.",
              MotionCommands::endOfWord);
      case "vi-forward-word" ->
          new Definition("Moves to the next word.", forward(Words.SMALL::next));
      case "vi-backward-word" ->
          new Definition("Moves to the previous word.", repeated(Words.SMALL::previous));
      // GNU matches names without regard to case, so both spellings of a short name mean the first.
      case "vi-forward-bigword", "vi-fWord", "vi-fword" ->
          new Definition("Moves to the next blank-delimited word.", forward(Words.BIG::next));
      case "vi-backward-bigword", "vi-bWord", "vi-bword" ->
          new Definition(
              "Moves to the previous blank-delimited word.", repeated(Words.BIG::previous));
      case "vi-end-bigword", "vi-eWord", "vi-eword" ->
          new Definition("Moves to the end of a blank-delimited word.", forward(Words.BIG::end));
      case "vi-first-print", "vi-back-to-indent" ->
          new Definition(
              "Moves to the first character that is not a blank.",
              (editor, count) ->
                  editor.setPoint(
                      Motions.skip(editor.line(), Rows.lineStart(editor), Motions::isBlank)));
      case "vi-column" ->
          new Definition(
              "Moves to the character that the count numbers, from 1.",
              (editor, count) -> {
                editor.setPoint(Rows.lineStart(editor));
                ViCursor.stepInLine(editor, count - 1);
              });
      case "vi-match" ->
          new Definition(
              "Moves to the partner of the bracket under the cursor, or of the next opening one.",
              MotionCommands::match);
      case "vi-arg-digit" ->
          new Definition(
              "Starts the count with this digit; a zero moves to the start of the line.",
              (editor, count) ->
                  editor.run(
                      editor.key() == '0' && !editor.hasArgument()
                          ? "beginning-of-line"
                          : "digit-argument",
                      count));
      default -> null;
    };
  }

  /** In command mode, moving right stops on the last character and not after it. */
  static Command stoppingOnLastCharacter(Command forward) {
    return (editor, count) -> {
      if (!ViCursor.isCommandMode(editor) || count <= 0) {
        forward.run(editor, count);
      } else if (editor.point() > 0 && editor.point() == editor.line().length()) {
        ViCursor.stayOnLine(editor);
      } else if (Characters.next(editor.line(), editor.point()) == editor.line().length()) {
        editor.ring();
      } else {
        forward.run(editor, count);
        ViCursor.stayOnLine(editor);
      }
    };
  }

  /** A forward motion does not leave the last character. */
  private static Command forward(ToIntBiFunction<CharSequence, Integer> motion) {
    return repeated((line, at) -> isOnLastByte(line, at) ? at : motion.applyAsInt(line, at));
  }

  private static boolean isOnLastByte(CharSequence line, int at) {
    return at == line.length() || (at == line.length() - 1 && line.charAt(at) < 0x80);
  }

  /** With a negative count a motion goes as far as it can. */
  private static Command repeated(ToIntBiFunction<CharSequence, Integer> motion) {
    return (editor, count) -> {
      int at = editor.point();
      for (int i = 0, before = -1; i != count && at != before; i++) {
        before = at;
        at = motion.applyAsInt(editor.line(), at);
      }
      editor.setPoint(at);
    };
  }

  private static Words words(Editor editor) {
    return ViCursor.isCapital(editor) ? Words.BIG : Words.SMALL;
  }

  private static void nextWord(Editor editor, int count) {
    if (count < 0) {
      previousWord(editor, -count);
    } else if (isOnLastByte(editor.line(), editor.point())) {
      editor.ring();
    } else {
      forward(words(editor)::next).run(editor, count);
    }
  }

  private static void previousWord(Editor editor, int count) {
    if (count < 0) {
      nextWord(editor, -count);
    } else if (editor.point() == 0) {
      editor.ring();
    } else {
      repeated(words(editor)::previous).run(editor, count);
    }
  }

  private static void endOfWord(Editor editor, int count) {
    if (count < 0) {
      editor.ring();
    } else {
      forward(words(editor)::end).run(editor, count);
    }
  }

  private static void match(Editor editor, int count) {
    CharSequence line = editor.line();
    int start = Motions.skip(line, editor.point(), c -> BRACKETS.indexOf(c) < 0);
    int kind = start < line.length() ? BRACKETS.indexOf(line.charAt(start)) : -1;
    boolean opens = kind >= 0 && kind % 2 == 0;
    if (kind < 0 || (!opens && start != editor.point())) {
      editor.ring();
      return;
    }
    int depth = 0;
    for (int at = start; at >= 0 && at < line.length(); at += opens ? 1 : -1) {
      if (line.charAt(at) == BRACKETS.charAt(kind)) {
        depth++;
      } else if (line.charAt(at) == BRACKETS.charAt(kind ^ 1) && --depth == 0) {
        editor.setPoint(at);
        return;
      }
    }
    editor.setPoint(start);
    editor.ring();
  }
}
