package org.twinline.readline.internal.vi;

import org.jspecify.annotations.Nullable;
import org.twinline.readline.Editor;
import org.twinline.readline.internal.input.Definition;
import org.twinline.readline.internal.input.Definitions;
import org.twinline.readline.internal.input.Dispatcher;
import org.twinline.readline.internal.line.Motions;

/** The motions {@code f}, {@code t}, {@code F} and {@code T}, and their repeats. */
final class CharacterSearch implements Definitions {
  private static final int NONE = -1;

  private final Repeat repeat;
  private final Dispatcher dispatcher;
  private int wanted = NONE;
  private boolean forward;
  private boolean stopsShort;
  private boolean found;

  CharacterSearch(Repeat repeat, Dispatcher dispatcher) {
    this.dispatcher = dispatcher;
    this.repeat = repeat;
  }

  @Override
  public @Nullable Definition define(String name) {
    return switch (name) {
      case "vi-char-search" ->
          new Definition(
              "Moves to (f, F) or up to (t, T) a character, or repeats that onward (;) or back (,).",
              this::search);
      default -> null;
    };
  }

  /** Returns whether the last search met its character at all. */
  boolean hasFound() {
    return found;
  }

  private void search(Editor editor, int count) {
    int key = editor.key();
    found = false;
    if (key == ';' || key == ',') {
      move(editor, count, forward == (key == ';'));
    } else if ("fFtT".indexOf(key) >= 0) {
      forward = key == 'f' || key == 't';
      stopsShort = key == 't' || key == 'T';
      if (repeat.isRepeating()) {
        move(editor, count, forward);
      } else {
        dispatcher.readOperand(
            character -> {
              wanted = character;
              move(editor, count, forward);
            });
      }
    }
  }

  private void move(Editor editor, int count, boolean onward) {
    CharSequence line = editor.line();
    int at = editor.point();
    for (int i = 0; i < count && wanted != NONE; i++) {
      at = Motions.find(line, at, wanted, onward);
      if (at < 0) {
        editor.ring();
        return;
      }
      found = true;
      editor.setPoint(stopsShort ? Motions.characters(line, at, onward ? -1 : 1) : at);
    }
  }
}
