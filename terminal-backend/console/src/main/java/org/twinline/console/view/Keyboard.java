package org.twinline.console.view;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.twinline.console.ConsoleAction;
import org.twinline.console.device.ConsoleDevice;
import org.twinline.console.keys.Chord;
import org.twinline.console.keys.Held;
import org.twinline.console.keys.KeyCodes;
import org.twinline.console.keys.KeyOwner;
import org.twinline.console.keys.Keystrokes;
import org.twinline.emulator.InputEncoder;
import org.twinline.emulator.Key;
import org.twinline.emulator.Modifier;

/** Decides who owns each key, and encodes those that are the program's. */
final class Keyboard implements Keystrokes {
  private static final byte ESC = 0x1b;

  /** The keys of the kernel's and Readline's defaults that are neither a control nor Meta. */
  private static final Pattern USUAL_SEQUENCES = Pattern.compile("\\e\\[(1;[35][CD]|3;5~)");

  private final ConsoleDevice device;
  private final ViewOptions options;
  private final Viewport viewport;
  private final ProgramInput input;
  private final Consumer<ConsoleAction> perform;

  Keyboard(
      ConsoleDevice device,
      ViewOptions options,
      Viewport viewport,
      ProgramInput input,
      Consumer<ConsoleAction> perform) {
    this.device = device;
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
    } else if (actionOf(chord).isPresent()) {
      return KeyOwner.WIDGET;
    } else if (!options.get(ViewOption.EDITABLE) || chord.held().command()) {
      return KeyOwner.APPLICATION;
    }
    // A full-screen program uses keys that no keymap tells of.
    boolean wanted = isBasic(chord) || viewport.frame().alternateScreen() || isBound(chord);
    return wanted ? KeyOwner.PROGRAM : KeyOwner.APPLICATION_FIRST;
  }

  private Optional<ConsoleAction> actionOf(Chord chord) {
    if (KeyCodes.name(chord.code()).isEmpty()) {
      return Optional.empty();
    }
    Optional<ConsoleAction> action = options.get(ViewOption.SHORTCUTS).action(chord.toString());
    if (action.isEmpty()
        && !options.get(ViewOption.EDITABLE)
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

  /**
   * Returns whether the reader binds a chord, and can tell it from the chord with fewer modifiers.
   */
  private boolean isBound(Chord chord) {
    Held held = chord.held();
    byte[] bytes = encode(chord);
    var withoutControl = new Chord(chord.code(), new Held(false, held.alt(), held.shift(), false));
    var withoutShift = new Chord(chord.code(), new Held(held.control(), held.alt(), false, false));
    boolean shiftIsLost =
        held.shift()
            && KeyCodes.isLetter(chord.code())
            && Arrays.equals(bytes, encode(withoutShift));
    if (bytes.length == 0
        || shiftIsLost
        || (held.control() && Arrays.equals(bytes, encode(withoutControl)))) {
      return false;
    }
    return bytes.length == 1
        || (bytes.length == 2 && bytes[0] == ESC)
        || USUAL_SEQUENCES.matcher(new String(bytes, StandardCharsets.UTF_8)).matches();
  }

  /** Returns what a chord sends on a US layout. */
  private byte[] encode(Chord chord) {
    InputEncoder encoder = device.emulator().input();
    if (KeyCodes.isSpecial(chord.code())) {
      return encoder.key(key(chord.code()), modifiers(chord.held()));
    }
    int character = KeyCodes.character(chord.code(), chord.held().shift());
    return character == 0 ? new byte[0] : encoder.character(character, modifiers(chord.held()));
  }

  @Override
  public void shortcut(Chord chord) {
    actionOf(chord).ifPresent(perform);
  }

  @Override
  public void special(int code, Held held) {
    input.send(encode(new Chord(code, held)));
  }

  @Override
  public void character(int codePoint, Held held) {
    input.send(device.emulator().input().character(codePoint, modifiers(held)));
  }

  @Override
  public void text(String text) {
    input.send(text.getBytes(StandardCharsets.UTF_8));
  }

  static Set<Modifier> modifiers(Held held) {
    Set<Modifier> modifiers = EnumSet.noneOf(Modifier.class);
    if (held.shift()) {
      modifiers.add(Modifier.SHIFT);
    }
    if (held.alt()) {
      modifiers.add(Modifier.ALT);
    }
    if (held.control()) {
      modifiers.add(Modifier.CONTROL);
    }
    return modifiers;
  }

  private static Key key(int code) {
    return switch (code) {
      case KeyCodes.BACKSPACE -> Key.BACKSPACE;
      case KeyCodes.TAB -> Key.TAB;
      case KeyCodes.ENTER -> Key.ENTER;
      case KeyCodes.ESCAPE -> Key.ESCAPE;
      case KeyCodes.PAGE_UP -> Key.PAGE_UP;
      case KeyCodes.PAGE_DOWN -> Key.PAGE_DOWN;
      case KeyCodes.END -> Key.END;
      case KeyCodes.HOME -> Key.HOME;
      case KeyCodes.LEFT -> Key.LEFT;
      case KeyCodes.UP -> Key.UP;
      case KeyCodes.RIGHT -> Key.RIGHT;
      case KeyCodes.DOWN -> Key.DOWN;
      case KeyCodes.DELETE -> Key.DELETE;
      case KeyCodes.INSERT -> Key.INSERT;
      case KeyCodes.BEGIN -> Key.BEGIN;
      default -> Key.valueOf(KeyCodes.name(code));
    };
  }
}
