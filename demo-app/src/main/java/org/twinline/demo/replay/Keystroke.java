package org.twinline.demo.replay;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.twinline.emulator.InputEncoder;
import org.twinline.emulator.Key;
import org.twinline.emulator.Modifier;

/**
 * A key on a US keyboard, and the input that it stands for.
 *
 * @param key the key's name in both toolkits, such as {@code PAGE_UP} or {@code A}
 * @param typed what its typed events carry, which may be nothing
 */
record Keystroke(String key, String typed, Set<Modifier> held, String input) {
  private static final String ESC = "\033";

  /** For 0x1c to 0x1f, the key that gives it with Ctrl, and the character on that key. */
  private static final List<String> CONTROL_KEYS =
      List.of("BACK_SLASH", "CLOSE_BRACKET", "6", "SLASH");

  private static final String CONTROL_CHARACTERS = "\\]6/";

  /** Returns the keys that send an escape sequence in the terminal's present modes. */
  static Map<String, Keystroke> sequences(InputEncoder encoder) {
    var keys = new HashMap<String, Keystroke>();
    for (int subset = 0; subset < 8; subset++) {
      Set<Modifier> held = EnumSet.noneOf(Modifier.class);
      for (int bit = 0; bit < 3; bit++) {
        if ((subset & (1 << bit)) != 0) {
          held.add(List.of(Modifier.SHIFT, Modifier.ALT, Modifier.CONTROL).get(bit));
        }
      }
      Set<Key> candidates = EnumSet.range(Key.UP, Key.F12);
      candidates.add(Key.TAB);
      for (Key key : candidates) {
        String input = new String(encoder.key(key, held), UTF_8);
        if (input.length() > 2) {
          keys.putIfAbsent(input, new Keystroke(key.name(), "", held, input));
        }
      }
    }
    return keys;
  }

  /** Returns the key that sends the start of some input. */
  static Keystroke first(String input, int at, Map<String, Keystroke> sequences) {
    if (input.startsWith(ESC, at) && at + 1 < input.length()) {
      Keystroke special = sequenceAt(input, at, sequences);
      if (special != null) {
        return special;
      } else if (!input.startsWith(ESC, at + 1)) {
        return of(input.codePointAt(at + 1)).with(Modifier.ALT, ESC);
      }
    }
    return of(input.codePointAt(at));
  }

  private static @Nullable Keystroke sequenceAt(
      String input, int at, Map<String, Keystroke> sequences) {
    return sequences.values().stream()
        .filter(key -> input.startsWith(key.input, at))
        .findAny()
        .orElse(null);
  }

  private static Keystroke of(int c) {
    String text = Character.toString(c);
    Set<Modifier> control = Set.of(Modifier.CONTROL);
    return switch (c) {
      case '\r' -> new Keystroke("ENTER", text, Set.of(), text);
      case '\t' -> new Keystroke("TAB", text, Set.of(), text);
      case 0x1b -> new Keystroke("ESCAPE", text, Set.of(), text);
      case 0x7f -> new Keystroke("BACK_SPACE", "\b", Set.of(), text);
      case 0 -> new Keystroke("SPACE", " ", control, text);
      case 0x1c, 0x1d, 0x1e, 0x1f ->
          new Keystroke(
              CONTROL_KEYS.get(c - 0x1c), "" + CONTROL_CHARACTERS.charAt(c - 0x1c), control, text);
      default ->
          c < ' ' ? new Keystroke(Character.toString(c + '@'), text, control, text) : text(c);
    };
  }

  private static Keystroke text(int c) {
    String text = Character.toString(c);
    boolean named = c < 0x7f && Character.isLetterOrDigit(c);
    return new Keystroke(
        named ? Character.toString(Character.toUpperCase(c)) : "UNDEFINED",
        text,
        named && Character.isUpperCase(c) ? Set.of(Modifier.SHIFT) : Set.of(),
        text);
  }

  /** Where Backspace sends Ctrl-H, as on an ANSI terminal, it sends DEL with Ctrl. */
  Keystroke adjustedTo(InputEncoder encoder) {
    boolean swapped = key.equals("BACK_SPACE") && encoder.key(Key.BACKSPACE, Set.of())[0] == '\b';
    return swapped ? with(Modifier.CONTROL, "") : this;
  }

  private Keystroke with(Modifier modifier, String prefix) {
    Set<Modifier> more = EnumSet.of(modifier);
    more.addAll(held);
    return new Keystroke(key, typed, more, prefix + input);
  }

  boolean has(Modifier modifier) {
    return held.contains(modifier);
  }
}
