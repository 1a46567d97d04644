package org.twinline.emulator;

/** What a program's output may do only if the application allows it. */
public enum Permission {
  /** Read the clipboard with OSC 52. */
  READ_CLIPBOARD,
  /** Set the clipboard with OSC 52. */
  WRITE_CLIPBOARD,
  /** Read the window title and the icon label back. */
  READ_TITLE,
  /** Read the screen back, as checksums and attributes of rectangles. */
  READ_SCREEN,
  /** Resize, move and minimise the terminal, and ask for its size and place. */
  CONTROL_WINDOW
}
