package org.twinline.console.keys;

/** Who gets a key that is pressed while the console has the focus. */
public enum KeyOwner {
  /** The widget, which has a shortcut on it. */
  WIDGET,
  /** The program or the line editor in the console. */
  PROGRAM,
  /** The application if an accelerator or a handler takes it, and otherwise the program. */
  APPLICATION_FIRST,
  /** The application. The key sends nothing. */
  APPLICATION
}
