package org.twinline.readline.internal.engine;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.internal.input.Dispatcher;
import org.twinline.readline.keymap.KeySequence;
import org.twinline.readline.keymap.Keymap;

/**
 * Tells any thread whether the editor has a use for a key. It reads the keymap without the engine's
 * lock: a binding that is being changed gives either its old answer or its new one.
 */
final class BoundKeys implements Predicate<byte[]> {
  /** The keymap for the next key, or null while a command or a prefix takes any key. */
  private volatile @Nullable Keymap keymap;

  BoundKeys(Keymap keymap) {
    this.keymap = keymap;
  }

  void set(@Nullable Keymap keymap) {
    this.keymap = keymap;
  }

  @Override
  public boolean test(byte[] key) {
    Keymap current = keymap;
    if (current == null) {
      return true;
    }
    var keys = KeySequence.of(key);
    boolean isCharacter = key.length > 0 && key[0] < 0;
    return isCharacter
        || current.lookup(keys) != null
        || current.isPrefix(keys)
        || isMetaInVi(current, key);
  }

  /** Where Escape is a command of its own, Alt with a key is that command and then the key. */
  private static boolean isMetaInVi(Keymap keymap, byte[] key) {
    return key.length == 2
        && key[0] == Dispatcher.ESCAPE
        && keymap.binding(Dispatcher.ESCAPE) != null;
  }
}
