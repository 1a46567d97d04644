package org.twinline.tty.internal.driver;

import org.twinline.readline.terminal.SpecialKeys;

/** The settings that a terminal had at one moment, and the ways to apply them to it again. */
public interface TtyModes {
  /** Returns the keys that the system treats specially. */
  SpecialKeys specialKeys();

  /** Returns whether the interrupt and suspend keys raise signals. */
  boolean hasSignals();

  /** Returns whether the system gathers input into lines, and counts only finished ones. */
  boolean isCanonical();

  /** Returns whether typed text is meant to be shown. */
  boolean echoes();

  /** Applies these settings as they were. Unread input is kept. */
  void restore();

  /**
   * Delivers bytes one by one, unchanged and unechoed, the interrupt and suspend keys among them.
   * Output and flow control stay as they are.
   *
   * @param quitKey whether the quit key keeps its meaning
   */
  void applyRaw(boolean quitKey);

  /** Applies these settings, with the interrupt and suspend keys raising signals again. */
  void applyWithSignalKeys(SpecialKeys keys);
}
