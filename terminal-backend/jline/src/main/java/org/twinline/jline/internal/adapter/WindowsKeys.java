package org.twinline.jline.internal.adapter;

import java.util.Map;
import org.jline.terminal.Terminal;
import org.jline.terminal.impl.AbstractWindowsTerminal;
import org.jline.utils.InfoCmp.Capability;
import org.twinline.jline.internal.compat.JLineCalls;

/** Steers the thread by which JLine reads a Windows console. On other terminals it does nothing. */
final class WindowsKeys {
  /**
   * JLine expands these keys' capabilities with xterm's number for the modifiers, but its own
   * values leave the number out.
   */
  private static final Map<Capability, String> WITH_MODIFIERS =
      Map.of(
          Capability.key_ic, tilde(2),
          Capability.key_dc, tilde(3),
          Capability.key_ppage, tilde(5),
          Capability.key_npage, tilde(6));

  /** The console mode in which Windows makes a signal of Ctrl-C. */
  private static final int ENABLE_PROCESSED_INPUT = 1;

  private final Terminal jline;
  private final boolean windows;
  private final boolean pauses;
  private Map<Object, Object> displaced = Map.of();

  /** With {@code pauses}, JLine leaves the keys to child processes between two reads. */
  WindowsKeys(Terminal jline, boolean pauses) {
    this.jline = jline;
    windows = AbstractWindowsTerminal.class.isInstance(jline);
    this.pauses = windows && pauses;
    stopReading();
  }

  /**
   * Each number has its own condition, because JLine runs a {@code %d} even in a skipped branch.
   */
  private static String tilde(int key) {
    var sequence = new StringBuilder("\\E[").append(key);
    for (int modifiers = 2; modifiers <= 8; modifiers++) {
      sequence.append("%?%p1%{" + modifiers + "}%=%t;" + modifiers + "%;");
    }
    return sequence.append('~').toString();
  }

  void startReading() {
    if (windows) {
      displaced = JLineCalls.replaceCapabilities(jline, WITH_MODIFIERS);
    }
    if (pauses) {
      jline.resume();
    }
  }

  /** Call this after JLine's attributes are restored, because that sets the console's mode. */
  void stopReading() {
    if (pauses) {
      // Waiting for the thread would interrupt it, and JLine then may close the terminal.
      jline.pause();
      // JLine counts on that thread to see Ctrl-C.
      JLineCalls.addInputMode(jline, ENABLE_PROCESSED_INPUT);
    }
    if (windows) {
      JLineCalls.replaceCapabilities(jline, displaced);
    }
  }
}
