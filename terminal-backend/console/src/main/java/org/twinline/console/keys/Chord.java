package org.twinline.console.keys;

import java.util.Locale;

/** A key with its modifiers. {@code code} is one of {@link KeyCodes}. */
public record Chord(int code, Held held) {
  /** Reads the notation that {@code Shortcuts} documents. */
  public static Chord parse(String text) {
    String[] parts = text.split("\\+", -1);
    boolean control = false;
    boolean alt = false;
    boolean shift = false;
    boolean command = false;
    for (int i = 0; i < parts.length - 1; i++) {
      switch (parts[i].strip().toLowerCase(Locale.ROOT)) {
        case "ctrl" -> control = true;
        case "alt" -> alt = true;
        case "shift" -> shift = true;
        case "cmd" -> command = true;
        default ->
            throw new IllegalArgumentException(
                "'" + parts[i] + "' in '" + text + "' is not Ctrl, Alt, Shift or Cmd");
      }
    }
    String key = parts[parts.length - 1].strip();
    int code = KeyCodes.named(key);
    if (code == KeyCodes.UNKNOWN) {
      throw new IllegalArgumentException("'" + key + "' in '" + text + "' is not a key's name");
    }
    return new Chord(code, new Held(control, alt, shift, command));
  }

  /** Returns whether the chord is the ordinary way to type a character. */
  public boolean typesText() {
    return !held.makesChord() && KeyCodes.character(code, false) != 0;
  }

  @Override
  public String toString() {
    return (held.control() ? "Ctrl+" : "")
        + (held.alt() ? "Alt+" : "")
        + (held.shift() ? "Shift+" : "")
        + (held.command() ? "Cmd+" : "")
        + KeyCodes.name(code);
  }
}
