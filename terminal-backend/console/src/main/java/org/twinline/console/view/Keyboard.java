package org.twinline.console.view;

import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.twinline.console.ConsoleAction;
import org.twinline.console.Shortcuts;
import org.twinline.console.keys.Chord;
import org.twinline.console.keys.Held;
import org.twinline.console.keys.KeyCodes;
import org.twinline.console.keys.KeyRules;
import org.twinline.emulator.Emulator;
import org.twinline.emulator.Key;
import org.twinline.emulator.Modifier;

/** Gives each keystroke to a shortcut, or encodes it for the program. */
final class Keyboard implements KeyRules.Sink {
  private final Presenter presenter;
  private final Emulator emulator;
  private Shortcuts shortcuts = Shortcuts.platformDefault();

  Keyboard(Presenter presenter, Emulator emulator) {
    this.presenter = presenter;
    this.emulator = emulator;
  }

  void setShortcuts(Shortcuts shortcuts) {
    this.shortcuts = shortcuts;
  }

  @Override
  public boolean shortcut(Chord chord) {
    Optional<ConsoleAction> action =
        chord.typesText() ? Optional.empty() : shortcuts.action(chord.toString());
    action.ifPresent(presenter::perform);
    return action.isPresent();
  }

  @Override
  public void special(int code, Held held) {
    if (!presenter.isReadOnly()) {
      presenter.send(emulator.input().key(key(code), modifiers(held)));
    } else if (code == KeyCodes.TAB) {
      presenter.perform(held.shift() ? ConsoleAction.FOCUS_PREVIOUS : ConsoleAction.FOCUS_NEXT);
    }
  }

  @Override
  public void character(int codePoint, boolean control, boolean meta) {
    var held = new Held(control, meta, false, false);
    presenter.send(emulator.input().character(codePoint, modifiers(held)));
  }

  void text(String text) {
    presenter.send(text.getBytes(StandardCharsets.UTF_8));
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
      default -> Key.valueOf(KeyCodes.name(code));
    };
  }
}
