package org.twinline.readline.internal.vi;

import org.jspecify.annotations.Nullable;
import org.twinline.readline.Command;
import org.twinline.readline.Editor;
import org.twinline.readline.internal.input.Control;
import org.twinline.readline.internal.input.Definition;
import org.twinline.readline.internal.input.Definitions;
import org.twinline.readline.internal.input.Dispatcher;
import org.twinline.readline.internal.input.PasteReader;
import org.twinline.readline.internal.line.Characters;
import org.twinline.readline.internal.line.KillRing;
import org.twinline.readline.internal.line.LineBuffer;
import org.twinline.readline.internal.line.Motions;

/** Commands that type over the line. */
final class ReplaceCommands implements Definitions {
  private final LineBuffer line;
  private final InsertSession insertion;
  private final Repeat repeat;
  private final Dispatcher dispatcher;
  private final PasteReader paste;
  private final KillRing ring;
  private String lastCharacter = "";

  ReplaceCommands(
      LineBuffer line,
      InsertSession insertion,
      Repeat repeat,
      Dispatcher dispatcher,
      PasteReader paste,
      KillRing ring) {
    this.line = line;
    this.ring = ring;
    this.insertion = insertion;
    this.repeat = repeat;
    this.dispatcher = dispatcher;
    this.paste = paste;
  }

  @Override
  public @Nullable Definition define(String name) {
    return switch (name) {
      case "vi-change-char" ->
          new Definition(
              "Reads a character and puts it in place of the one under the cursor.",
              repeat.recording(this::changeChar));
      case "vi-replace" ->
          new Definition(
              "Starts replace mode, in which typing overwrites the line.",
              repeat.recording(this::replace));
      case "vi-overstrike" ->
          new Definition(
              "Puts the typed character in place of the one under the cursor, and moves on.",
              this::overstrike);
      case "vi-overstrike-delete" ->
          new Definition(
              "Brings back the last character that replace mode overwrote.",
              this::overstrikeDelete);
      default -> null;
    };
  }

  /** Returns replace mode's {@code self-insert}, which still inserts control characters. */
  Command overstriking(Command insert) {
    return (editor, count) -> {
      if (editor.key() >= ' ') {
        overstrike(editor, count);
      } else {
        insert.run(editor, count);
      }
    };
  }

  private void changeChar(Editor editor, int count) {
    if (repeat.isRepeating()) {
      changeTo(editor, lastCharacter, count);
      return;
    }
    editor.readKey(
        key -> {
          if (key == Dispatcher.ESCAPE) {
            dispatcher.unread(key);
          } else if (key != Control.C && key != 0) {
            lastCharacter = Character.toString(key);
            changeTo(editor, lastCharacter, count);
          }
        });
  }

  private void changeTo(Editor editor, String character, int count) {
    if (character.isEmpty()) {
      return;
    }
    if (line.isEmpty()) {
      line.undoList().addEmptyStep();
      editor.ring();
      return;
    }
    editor.undoGroup(
        () -> {
          for (int i = 0; i < count && editor.point() < line.length(); i++) {
            editor.kill(editor.point(), Motions.characters(line, editor.point(), 1));
            ring.endRun();
            editor.insert(character);
          }
          ViCursor.step(editor, -1);
        });
  }

  private void replace(Editor editor, int count) {
    if (repeat.isRepeating() && !insertion.text().isEmpty()) {
      String text = insertion.text(count);
      int end = Motions.characters(editor.line(), editor.point(), characters(text));
      editor.replace(editor.point(), end, text);
      ViCursor.step(editor, -1);
    } else {
      insertion.begin(editor, InsertSession.Kind.REPLACE);
    }
    repeat.setCount(1);
  }

  private static int characters(String text) {
    int count = 0;
    for (int at = 0; at < text.length(); at = Characters.next(text, at)) {
      count++;
    }
    return count;
  }

  private void overstrike(Editor editor, int count) {
    if (editor.key() > 0) {
      dispatcher.finishCharacter(
          editor.key(),
          c -> {
            for (int i = 0; i < count; i++) {
              typeOver(editor, c);
            }
          });
    }
  }

  void overstrikePaste(Editor editor, int count) {
    paste.read(text -> text.codePoints().forEach(c -> typeOver(editor, c)));
  }

  private void typeOver(Editor editor, int c) {
    String typed = Character.toString(c);
    int start = editor.point();
    int covered = Motions.characters(editor.line(), start, 1) - start;
    editor.undoGroup(
        () -> {
          editor.insert(typed);
          // An accent that joins the character before it covers nothing more.
          if (Characters.previous(editor.line(), editor.point()) == start) {
            editor.delete(editor.point(), editor.point() + covered);
          }
        });
    insertion.overtyped(typed);
  }

  void overstrikeDelete(Editor editor, int count) {
    for (int i = 0; i < count; i++) {
      if (!insertion.forgetOvertyped()) {
        editor.ring();
        return;
      }
      editor.undo();
    }
  }
}
