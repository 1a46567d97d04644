package org.twinline.readline.internal.engine;

import java.util.List;
import java.util.function.Predicate;
import org.twinline.readline.internal.input.Dispatcher;
import org.twinline.readline.keymap.KeySequence;
import org.twinline.readline.keymap.Keymap;

/**
 * Tells any thread whether the editor has a use for a key. It reads the keymaps without the
 * engine's lock: a binding that is being changed gives either its old answer or its new one.
 */
final class BoundKeys implements Predicate<byte[]> {
  /** The keymaps for the next key. There are none while a command or a prefix takes any key. */
  private volatile List<Keymap> keymaps = List.of();

  void set(List<Keymap> keymaps) {
    this.keymaps = keymaps;
  }

  @Override
  public boolean test(byte[] key) {
    List<Keymap> current = keymaps;
    if (current.isEmpty() || (key.length > 0 && key[0] < 0)) {
      return true;
    }
    var keys = KeySequence.of(key);
    return current.stream().anyMatch(map -> map.lookup(keys) != null || map.isPrefix(keys))
        || isAltInVi(current.get(0), key);
  }

  /** Where Escape is a command of its own, Alt with a key is that command and then the key. */
  private static boolean isAltInVi(Keymap keymap, byte[] key) {
    return key.length == 2
        && key[0] == Dispatcher.ESCAPE
        && keymap.binding(Dispatcher.ESCAPE) != null;
  }
}
