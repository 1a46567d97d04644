package org.twinline.console.view;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Consumer;
import org.twinline.console.ConsoleAction;
import org.twinline.console.device.ConsoleDevice;
import org.twinline.console.keys.Chord;
import org.twinline.console.keys.Held;
import org.twinline.console.keys.KeyCodes;
import org.twinline.console.keys.KeyOwner;
import org.twinline.console.keys.Keystrokes;

/** Decides who owns each key, and encodes those that are the program's. */
final class Keyboard implements Keystrokes {
  private static final Chord CTRL_C = Chord.parse("Ctrl+C");
  private static final Chord CTRL_V = Chord.parse("Ctrl+V");

  private final BoundChords bound;
  private final Selection selection;
  private final ConsoleDevice device;
  private final ViewOptions options;
  private final Viewport viewport;
  private final ProgramInput input;
  private final Consumer<ConsoleAction> perform;

  Keyboard(
      ConsoleDevice device,
      ViewOptions options,
      Viewport viewport,
      Selection selection,
      ProgramInput input,
      Consumer<ConsoleAction> perform) {
    this.device = device;
    this.selection = selection;
    bound = new BoundChords(device);
    this.options = options;
    this.viewport = viewport;
    this.input = input;
    this.perform = perform;
  }

  @Override
  public KeyOwner ownerOf(Chord chord) {
    boolean named = !KeyCodes.name(chord.code()).isEmpty();
    if (named && options.get(ViewOption.SHORTCUTS).isReserved(chord.toString())) {
      return KeyOwner.APPLICATION;
    } else if (actionOf(chord).isPresent() || copiesSelection(chord) || isSpelledOut(chord)) {
      return KeyOwner.WIDGET;
    } else if (input.isReadOnly() || chord.held().command()) {
      return KeyOwner.APPLICATION;
    }
    // A full-screen program uses keys that no keymap tells of.
    boolean wanted = isBasic(chord) || viewport.frame().alternateScreen() || bound.isBound(chord);
    return wanted ? KeyOwner.PROGRAM : KeyOwner.APPLICATION_FIRST;
  }

  /** With desktop keys, Ctrl+C copies what the mouse has selected, in the line or anywhere else. */
  private boolean copiesSelection(Chord chord) {
    return chord.equals(CTRL_C) && selection.span() != null && bound.hasDesktopKeys();
  }

  private boolean isSpelledOut(Chord chord) {
    return !input.isReadOnly() && bound.spelledOut(chord).isPresent();
  }

  private Optional<ConsoleAction> actionOf(Chord chord) {
    if (KeyCodes.name(chord.code()).isEmpty()) {
      return Optional.empty();
    }
    Optional<ConsoleAction> action = options.get(ViewOption.SHORTCUTS).action(chord.toString());
    if (action.isEmpty()
        && input.isReadOnly()
        && chord.code() == KeyCodes.TAB
        && !chord.held().makesChord()) {
      return Optional.of(
          chord.held().shift() ? ConsoleAction.FOCUS_PREVIOUS : ConsoleAction.FOCUS_NEXT);
    }
    return action;
  }

  /** Returns whether a key types text or moves in it, as it would in any text field. */
  private static boolean isBasic(Chord chord) {
    return !chord.held().makesChord()
        && switch (chord.code()) {
          case KeyCodes.PAGE_UP, KeyCodes.PAGE_DOWN, KeyCodes.INSERT -> false;
          default ->
              chord.typesText()
                  || (KeyCodes.isSpecial(chord.code()) && !isFunctionKey(chord.code()));
        };
  }

  private static boolean isFunctionKey(int code) {
    return code >= KeyCodes.F1 && code <= KeyCodes.F12;
  }

  @Override
  public void shortcut(Chord chord) {
    ConsoleAction action = actionOf(chord).orElse(null);
    if (action == null && copiesSelection(chord)) {
      perform.accept(ConsoleAction.COPY);
      // The next Ctrl+C interrupts.
      selection.clear();
    } else if (action != null
        && !(action == ConsoleAction.SELECT_ALL && chord.held().command() && isSpelledOut(chord))) {
      perform.accept(action);
    } else {
      bound.spelledOut(chord).ifPresent(this::send);
    }
  }

  @Override
  public void special(int code, Held held) {
    if (!held.command()) {
      send(KeyBytes.of(new Chord(code, held), device.emulator().input()));
    }
  }

  @Override
  public void character(int codePoint, Held held) {
    send(device.emulator().input().character(codePoint, KeyBytes.modifiers(held)));
    if (codePoint == 'v'
        && held.equals(CTRL_V.held())
        && device.editor().pointMover().isPresent()
        && bound.hasDesktopKeys()) {
      input.expectPaste();
    }
  }

  @Override
  public void text(String text) {
    if (!text.isEmpty()) {
      send(text.getBytes(StandardCharsets.UTF_8));
    }
  }

  private void send(byte[] keys) {
    // As in a text field, a key ends the selection. The editor has its own copy to act on.
    if (selection.span() != null && bound.hasDesktopKeys()) {
      selection.clear();
    }
    input.send(keys);
  }
}
