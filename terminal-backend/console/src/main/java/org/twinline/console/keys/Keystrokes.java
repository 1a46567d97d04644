package org.twinline.console.keys;

/** Decides who owns a key, and receives the keystrokes that are the console's. */
public interface Keystrokes {
  KeyOwner ownerOf(Chord chord);

  /** Runs the shortcut of a chord that belongs to the widget. */
  void shortcut(Chord chord);

  /** Sends a key that types no character, such as an arrow or Enter. */
  void special(int code, Held held);

  /** Sends a character, to which Shift has been applied. Alt stands for Meta. */
  void character(int codePoint, Held held);

  /** Sends text that an input method has committed. */
  void text(String text);
}
