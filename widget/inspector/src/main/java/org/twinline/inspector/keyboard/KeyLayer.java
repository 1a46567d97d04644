package org.twinline.inspector.keyboard;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.twinline.emulator.Emulator;
import org.twinline.emulator.InputEncoder;
import org.twinline.emulator.Key;
import org.twinline.emulator.Modifier;
import org.twinline.readline.keymap.KeySequence;

/** What is held, and what was pressed before, when a key of the map is pressed. */
record KeyLayer(Base base, boolean control, boolean shift) {
  private static final InputEncoder XTERM = new Emulator(1, 1).input();

  enum Base {
    PLAIN("Plain"),
    CONTROL("Ctrl"),
    ALT("Alt"),
    CONTROL_X("Ctrl-X");

    final String title;

    Base(String title) {
      this.title = title;
    }

    /** Returns whether Ctrl can be held as well. */
    boolean takesControl() {
      return this == ALT || this == CONTROL_X;
    }
  }

  /** Returns every layer, the simplest first. */
  static List<KeyLayer> all() {
    List<KeyLayer> layers = new ArrayList<>();
    for (int extras = 0; extras < 4; extras++) {
      for (Base base : Base.values()) {
        layers.add(new KeyLayer(base, extras % 2 == 1 && base.takesControl(), extras >= 2));
      }
    }
    return layers;
  }

  /** Returns whether some key sends these bytes in this layer. */
  boolean sends(KeySequence keys) {
    return BoardKey.ALL.stream().anyMatch(key -> sequence(key).equals(keys));
  }

  /** Returns the bytes that a key sends in this layer. */
  KeySequence sequence(BoardKey key) {
    Set<Modifier> held = EnumSet.noneOf(Modifier.class);
    if (control || base == Base.CONTROL) {
      held.add(Modifier.CONTROL);
    }
    if (base == Base.ALT) {
      held.add(Modifier.ALT);
    }
    if (shift) {
      held.add(Modifier.SHIFT);
    }
    var bytes = new ByteArrayOutputStream();
    if (base == Base.CONTROL_X) {
      bytes.write('X' - '@');
    }
    Key named = key.named();
    bytes.writeBytes(
        named != null ? XTERM.key(named, held) : XTERM.character(key.character(shift), held));
    return KeySequence.of(bytes.toByteArray());
  }
}
