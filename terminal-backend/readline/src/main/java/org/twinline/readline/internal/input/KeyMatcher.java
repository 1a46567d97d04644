package org.twinline.readline.internal.input;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.keymap.Binding;
import org.twinline.readline.keymap.KeySequence;
import org.twinline.readline.keymap.Keymap;

/** Follows bytes through a keymap until they make a whole key sequence. */
public final class KeyMatcher {
  private static final String LOWERCASE = "do-lowercase-version";

  /**
   * The outcome of a key sequence.
   *
   * @param binding what to run, or null if the keys are bound to nothing
   * @param keys the bytes that were used
   * @param surplus bytes read past a shorter sequence that won, which must be dispatched anew
   */
  public record Match(@Nullable Binding binding, KeySequence keys, KeySequence surplus) {}

  private final @Nullable KeySequence[] singles = new KeySequence[256];
  private byte[] keys = new byte[8];
  private int length;
  private @Nullable Keymap level;
  private @Nullable Binding shadowed;
  private int shadowedLength;

  /** Takes the next byte, and returns null while the sequence needs more. */
  public @Nullable Match accept(Keymap root, int key) {
    Keymap keymap = level == null ? root : level;
    if (length == keys.length) {
      keys = Arrays.copyOf(keys, length * 2);
    }
    keys[length++] = (byte) key;
    Binding binding = keymap.binding(key);
    Keymap deeper = keymap.prefix(key);
    if (binding instanceof Binding.Command command && command.name().equals(LOWERCASE)) {
      if (deeper == null && key >= 'A' && key <= 'Z') {
        length--;
        return accept(root, Character.toLowerCase(key));
      }
      binding = null;
    }

    if (binding != null) {
      shadowed = binding;
      shadowedLength = length;
    }
    level = deeper;
    if (deeper == null && shadowedLength == 1 && length > 1 && startsSpecialKey()) {
      // A binding of Escape itself, as in vi mode, is not meant for a key that only starts with it.
      shadowed = null;
    }
    return deeper == null ? settle() : null;
  }

  private boolean startsSpecialKey() {
    return EscapeSequence.begins(range(0, 2)) && EscapeSequence.mayHold(keys[length - 1]);
  }

  /** Ends the sequence here, with the longest part of it that is bound. */
  public Match settle() {
    int used = shadowed == null ? length : shadowedLength;
    var match = new Match(shadowed, range(0, used), range(used, length));
    reset();
    return match;
  }

  public void reset() {
    length = 0;
    level = null;
    shadowed = null;
  }

  public boolean isPending() {
    return length > 0;
  }

  /**
   * Returns whether the pending bytes start with Escape, and so are most likely part of one key.
   */
  boolean isInsideEscape() {
    return length > 0 && keys[0] == Dispatcher.ESCAPE;
  }

  /** Returns whether waiting in vain for another byte should settle the sequence. */
  public boolean isAmbiguous() {
    return shadowed != null && shadowedLength == length;
  }

  private KeySequence range(int start, int end) {
    if (end - start != 1) {
      return start == end
          ? KeySequence.EMPTY
          : KeySequence.of(Arrays.copyOfRange(keys, start, end));
    }
    KeySequence single = singles[keys[start] & 0xff];
    if (single == null) {
      single = KeySequence.of(keys[start]);
      singles[keys[start] & 0xff] = single;
    }
    return single;
  }
}
