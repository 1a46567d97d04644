package org.twinline.emulator;

/** A key that is held down with another, or with a mouse button. */
public enum Modifier {
  SHIFT,
  /** Alt, or whichever key the application uses as Meta. */
  ALT,
  CONTROL
}
