package org.twinline.readline.internal.engine;

import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.internal.input.Dispatcher;
import org.twinline.readline.keymap.KeySequence;
import org.twinline.readline.keymap.Keymap;

/**
 * Tells any thread whether the editor has a use for a key. It reads the keymaps without the
 * engine's lock: a binding that is being changed gives either its old answer or its new one.
 */
final class BoundKeys implements Predicate<byte[]> {
  /** The keymaps for the next key. There is no base while a command or a prefix takes any key. */
  private record InUse(@Nullable Keymap base, List<Keymap> overlays) {}

  private volatile InUse inUse = new InUse(null, List.of());

  /** Is called for every line that is printed, and so makes no garbage if nothing has changed. */
  void set(@Nullable Keymap base, List<Keymap> overlays) {
    InUse before = inUse;
    if (!Objects.equals(base, before.base()) || !overlays.equals(before.overlays())) {
      inUse = new InUse(base, overlays);
    }
  }

  @Override
  public boolean test(byte[] key) {
    InUse current = inUse;
    Keymap base = current.base();
    if (base == null || (key.length > 0 && key[0] < 0)) {
      return true;
    }
    var keys = KeySequence.of(key);
    return Stream.concat(Stream.of(base), current.overlays().stream())
            .anyMatch(map -> map.lookup(keys) != null || map.isPrefix(keys))
        || isAltInVi(base, key);
  }

  /** Where Escape is a command of its own, Alt with a key is that command and then the key. */
  private static boolean isAltInVi(Keymap keymap, byte[] key) {
    return key.length == 2
        && key[0] == Dispatcher.ESCAPE
        && keymap.binding(Dispatcher.ESCAPE) != null;
  }
}
