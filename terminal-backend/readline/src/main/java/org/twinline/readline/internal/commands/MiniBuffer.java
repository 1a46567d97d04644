package org.twinline.readline.internal.commands;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.Editor;
import org.twinline.readline.internal.display.Screen;
import org.twinline.readline.internal.input.Control;
import org.twinline.readline.internal.input.Dispatcher;
import org.twinline.readline.internal.input.PasteReader;
import org.twinline.readline.internal.line.KillRing;
import org.twinline.readline.internal.line.LineBuffer;
import org.twinline.readline.internal.line.Motions;

/** Reads a search string or a command's name in the line's place, with a tty's simple editing. */
public final class MiniBuffer {
  private final Dispatcher dispatcher;
  private final PasteReader paste;
  private final Screen screen;
  private final KillRing ring;

  public MiniBuffer(Dispatcher dispatcher, PasteReader paste, Screen screen, KillRing ring) {
    this.ring = ring;
    this.dispatcher = dispatcher;
    this.paste = paste;
    this.screen = screen;
  }

  /**
   * Starts reading. Nothing is called if the user gives up.
   *
   * @param introducer what follows the prompt, such as a colon
   * @param completer what Tab and Space make of the text, or null for them to be text
   */
  public void read(
      Editor editor,
      String introducer,
      @Nullable UnaryOperator<String> completer,
      Consumer<String> then) {
    var text = new LineBuffer(Editor.MAX_LINE_LENGTH);
    screen.showMiniBuffer(introducer, text);
    new Reading(editor, text, completer, then).next();
  }

  private final class Reading {
    private final Editor editor;
    private final LineBuffer text;
    private final @Nullable UnaryOperator<String> completer;
    private final Consumer<String> then;

    Reading(
        Editor editor,
        LineBuffer text,
        @Nullable UnaryOperator<String> completer,
        Consumer<String> then) {
      this.editor = editor;
      this.text = text;
      this.completer = completer;
      this.then = then;
    }

    void next() {
      editor.readKey(this::accept);
    }

    private void accept(int key) {
      switch (key) {
        case '\r', '\n' -> {
          screen.clearMessage();
          then.accept(text.toString());
        }
        case Control.C, Control.G -> {
          screen.clearMessage();
          editor.ring();
        }
        case Control.H, Control.DELETE -> {
          if (text.isEmpty()) {
            screen.clearMessage();
          } else {
            eraseFrom(Motions.characters(text, text.length(), -1));
          }
        }
        case Control.W -> {
          int wordEnd = Motions.skipBack(text, text.length(), Motions::isBlank);
          killFrom(Motions.skipBack(text, wordEnd, c -> !Motions.isBlank(c)));
        }
        case Control.U -> killFrom(0);
        case Control.Q, Control.V -> dispatcher.readCharacter(c -> insert(Character.toString(c)));
        case Dispatcher.ESCAPE -> paste.readIfNext(this::insert, this::escape);
        default -> {
          if ((key == '\t' || key == ' ') && completer != null) {
            text.replace(0, text.length(), completer.apply(text.toString()));
            next();
          } else {
            insert(Character.toString(key));
          }
        }
      }
    }

    /** A special key has no meaning here, and its sequence is no text. */
    private void escape(boolean followed) {
      if (followed) {
        dispatcher.skipSequence(skipped -> insert(skipped ? "" : "\033"));
      } else {
        insert("\033");
      }
    }

    private void killFrom(int start) {
      if (start < text.length()) {
        ring.add(text.subSequence(start, text.length()), false);
      }
      eraseFrom(start);
    }

    private void eraseFrom(int start) {
      if (text.isEmpty()) {
        editor.ring();
      }
      text.delete(start, text.length());
      next();
    }

    private void insert(String more) {
      text.insert(more);
      next();
    }
  }
}
