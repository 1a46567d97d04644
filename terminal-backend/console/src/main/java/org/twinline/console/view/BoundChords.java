package org.twinline.console.view;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.twinline.console.device.ConsoleDevice;
import org.twinline.console.keys.Chord;
import org.twinline.console.keys.Held;
import org.twinline.console.keys.KeyCodes;

/** Asks whoever reads the console which chords it has a use for, and in which encoding. */
final class BoundChords {
  private static final String ESC = "\033";
  private static final String INTERRUPT = "\003";

  /** What GNU Readline binds besides controls and Meta, for a program whose keymap is unknown. */
  private static final Pattern USUAL_SEQUENCES = Pattern.compile("\\e\\[(1;[35][CD]|3;5~)");

  private static final Held COMMAND = new Held(false, false, false, true);

  /** The key that makes an editor with desktop keys copy, and never interrupts. */
  static final Chord COPY = new Chord('C', COMMAND);

  private final ConsoleDevice device;

  BoundChords(ConsoleDevice device) {
    this.device = device;
  }

  /** Returns whether keys go to an editor whose desktop keys are on. */
  boolean hasDesktopKeys() {
    return spelledOut(COPY).isPresent();
  }

  /** Returns whether the reader binds a chord, and can tell it from one with fewer modifiers. */
  boolean isBound(Chord chord) {
    if (spelledOut(chord).isPresent()) {
      return true;
    }
    String keys = usual(chord);
    if (keys.isEmpty() || losesAModifier(chord)) {
      return false;
    }
    return keys.equals(INTERRUPT)
        || device
            .editor()
            .bindings()
            .map(bound -> bound.test(keys.getBytes(StandardCharsets.UTF_8)))
            .orElse(
                keys.length() == 1
                    || (keys.length() == 2 && keys.startsWith(ESC))
                    || USUAL_SEQUENCES.matcher(keys).matches());
  }

  /**
   * Returns xterm's long form of a chord such as Cmd+Z or Shift+Enter, whose usual bytes leave a
   * modifier out, if the editor binds that form.
   */
  Optional<byte[]> spelledOut(Chord chord) {
    Predicate<byte[]> bound = device.editor().bindings().orElse(null);
    if (bound == null || chord.typesText() || !losesAModifier(chord)) {
      return Optional.empty();
    }
    Held held = chord.held();
    int modifiers =
        1
            + (held.shift() ? 1 : 0)
            + (held.alt() ? 2 : 0)
            + (held.control() ? 4 : 0)
            + (held.command() ? 8 : 0);
    byte[] keys =
        switch (chord.code()) {
          case KeyCodes.LEFT -> sequence("1;" + modifiers + "D");
          case KeyCodes.RIGHT -> sequence("1;" + modifiers + "C");
          case KeyCodes.ENTER -> otherKey(modifiers, '\r');
          default -> otherKey(modifiers, KeyCodes.character(chord.code(), held.shift()));
        };
    // A command that waits for a character takes any key, even this one that no keyboard has.
    return bound.test(keys) && !bound.test(otherKey(modifiers, 0))
        ? Optional.of(keys)
        : Optional.empty();
  }

  private static byte[] otherKey(int modifiers, int character) {
    return sequence("27;" + modifiers + ";" + character + "~");
  }

  private static byte[] sequence(String body) {
    return (ESC + "[" + body).getBytes(StandardCharsets.UTF_8);
  }

  private boolean losesAModifier(Chord chord) {
    Held held = chord.held();
    String keys = usual(chord);
    boolean shiftChoosesCharacter =
        !KeyCodes.isLetter(chord.code()) && !KeyCodes.isSpecial(chord.code());
    return held.command()
        || (held.control()
            && keys.equals(
                usual(new Chord(chord.code(), new Held(false, held.alt(), held.shift(), false)))))
        || (held.shift()
            && !shiftChoosesCharacter
            && keys.equals(
                usual(
                    new Chord(chord.code(), new Held(held.control(), held.alt(), false, false)))));
  }

  private String usual(Chord chord) {
    return new String(KeyBytes.of(chord, device.emulator().input()), StandardCharsets.UTF_8);
  }
}
