package org.twinline.emulator;

/** The cursor that a program has asked for, in the order of DECSCUSR's parameter. */
public enum CursorStyle {
  /** The program has no wish, so the application chooses. */
  DEFAULT,
  BLINKING_BLOCK,
  STEADY_BLOCK,
  BLINKING_UNDERLINE,
  STEADY_UNDERLINE,
  BLINKING_BAR,
  STEADY_BAR
}
