package org.twinline.readline.internal.input;

import java.util.Arrays;
import org.twinline.readline.keymap.KeySequence;
import org.twinline.readline.keymap.Keymap;

/**
 * The shape of what a terminal sends for a special key: Escape, {@code [} or {@code O}, any
 * parameters, and a final byte. It tells where a sequence that nothing is bound to ends.
 */
final class EscapeSequence {
  /** How long the next byte of a key may take to arrive. */
  static final int MAX_PAUSE_MILLIS = 100;

  private EscapeSequence() {}

  /** Returns whether keys begin as a special key does. */
  static boolean begins(KeySequence keys) {
    return keys.length() >= 2
        && keys.get(0) == Dispatcher.ESCAPE
        && (keys.get(1) == '[' || keys.get(1) == 'O');
  }

  static KeySequence append(KeySequence keys, int key) {
    byte[] longer = Arrays.copyOf(keys.toBytes(), keys.length() + 1);
    longer[keys.length()] = (byte) key;
    return KeySequence.of(longer);
  }

  /** Returns whether a byte can be part of a sequence. Any other is a key of its own. */
  static boolean mayHold(int key) {
    return key >= ' ' && key <= '~';
  }

  /** Returns whether keys that {@link #begins begin} a sequence still lack its final byte. */
  static boolean isUnfinished(KeySequence keys) {
    int last = keys.get(keys.length() - 1);
    // The Linux console sends ESC [ [ A for F1, and rxvt sends ESC [ 3 $ for Shift+Delete.
    boolean linuxConsole = keys.length() == 3 && keys.get(1) == '[' && last == '[';
    boolean rxvt = last == '$' && Character.isDigit(keys.get(2)) && keys.length() <= 5;
    return keys.length() == 2
        || linuxConsole
        || (last < '@' && !rxvt && keys.length() < Keymap.MAX_SEQUENCE_LENGTH);
  }
}
