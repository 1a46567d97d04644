package org.twinline.readline.internal.extensions;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.twinline.readline.internal.input.Dispatcher;
import org.twinline.readline.internal.input.KeymapSelector;
import org.twinline.readline.keymap.Binding;
import org.twinline.readline.keymap.KeySequence;
import org.twinline.readline.keymap.Keymap;
import org.twinline.readline.keymap.Keymaps;
import org.twinline.readline.keymap.Origin;

/**
 * Lays the keymaps of extensions over the current one. An extension's default key gives way to one
 * that the user or the application has bound, except in the menu, which has its keys while it is
 * open.
 */
final class Overlays {

  private final KeymapSelector keymaps;
  private final Keymaps defaults = Keymaps.standard();

  Overlays(KeymapSelector keymaps) {
    this.keymaps = keymaps;
  }

  /** Returns a keymap that is right for the sequences that start with one byte. */
  Keymap merge(int first, List<String> names) {
    Keymap base = keymaps.current();
    Keymap merged = base;
    for (String name : names) {
      Keymap overlay = Objects.requireNonNull(keymaps.all().get(name));
      if (overlay.binding(first) == null && overlay.prefix(first) == null) {
        continue;
      }
      for (Map.Entry<KeySequence, Binding> entry : overlay.bindings().entrySet()) {
        KeySequence keys = entry.getKey();
        Origin origin = overlay.origin(keys);
        if (keys.get(0) == first
            && (origin != null || name.equals(Keymaps.MENU) || isFree(base, keys))) {
          if (keys.length() == 1 && overlay.prefix(first) == null && first != Dispatcher.ESCAPE) {
            merged = new Keymap();
          } else if (merged.equals(base)) {
            merged = base.copy();
          }
          merged.bind(keys, entry.getValue(), origin);
        }
      }
    }
    return merged;
  }

  private boolean isFree(Keymap base, KeySequence keys) {
    // In vi, Escape is a command, and a key that follows it quickly is no chord with Alt.
    if (keys.length() <= 2
        && keys.get(0) == Dispatcher.ESCAPE
        && base.binding(Dispatcher.ESCAPE) != null) {
      return false;
    }
    Binding bound = base.lookup(keys);
    Keymap standard = defaults.get(keymaps.currentName());
    return bound == null
        || (base.origin(keys) == null && standard != null && bound.equals(standard.lookup(keys)));
  }
}
