package org.twinline.inspector.keys;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.twinline.readline.keymap.KeySequence;
import org.twinline.readline.trace.TraceEvent;

/**
 * Follows a trace, and tells which keys each event came from. Escape and then B sends the same
 * bytes as Alt+B; the pending prefix in between tells them apart.
 */
public final class KeystrokeReader {
  private final List<Keystroke> prefix = new ArrayList<>();
  private byte[] prefixBytes = {};
  private boolean vi;

  /** Returns the keystrokes of the next event, with those of the prefix that it completes. */
  public List<Keystroke> read(TraceEvent event) {
    byte[] bytes = event.keys().toBytes();
    int known = prefixBytes.length;
    boolean continues =
        bytes.length >= known && Arrays.equals(prefixBytes, 0, known, bytes, 0, known);
    // Nobody types the start of a function key's bytes by hand, but it can arrive alone.
    continues &=
        known < 2
            || prefixBytes[0] != '\033'
            || (prefixBytes[1] != '[' && prefixBytes[1] != '\033');
    List<Keystroke> keys = new ArrayList<>(continues ? prefix : List.of());
    keys.addAll(
        Keystrokes.of(
            KeySequence.of(Arrays.copyOfRange(bytes, continues ? known : 0, bytes.length)), vi));
    if (event.kind() != TraceEvent.Kind.OUTPUT) {
      boolean pending = event.kind() == TraceEvent.Kind.PREFIX;
      prefix.clear();
      prefix.addAll(pending ? keys : List.of());
      prefixBytes = pending ? bytes : new byte[0];
    }
    vi = Keystrokes.isVi(event.state().keymap());
    return List.copyOf(keys);
  }
}
