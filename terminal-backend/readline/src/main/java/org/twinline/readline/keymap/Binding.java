package org.twinline.readline.keymap;

/** What a key sequence does. */
public sealed interface Binding {
  /**
   * Runs a command. The name is looked up when the key is pressed.
   *
   * @param name the command's name, such as {@code backward-word}
   */
  record Command(String name) implements Binding {}

  /**
   * Types other keys. An empty macro swallows its key without ringing the bell.
   *
   * @param keys the keys to type
   */
  record Macro(KeySequence keys) implements Binding {}
}
