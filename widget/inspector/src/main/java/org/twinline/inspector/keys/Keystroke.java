package org.twinline.inspector.keys;

import java.util.List;
import org.twinline.readline.keymap.KeySequence;

/**
 * One press of a key, with its modifiers.
 *
 * @param caps what is printed on the keys, the modifiers first
 * @param bytes what the terminal sends for it
 */
public record Keystroke(List<String> caps, KeySequence bytes) {
  @Override
  public String toString() {
    return String.join("+", caps);
  }
}
