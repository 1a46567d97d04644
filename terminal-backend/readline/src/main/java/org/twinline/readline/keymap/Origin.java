package org.twinline.readline.keymap;

/**
 * The inputrc line that made a binding.
 *
 * @param file the file's path, or the name given to text that came from no file
 * @param line counted from 1
 */
public record Origin(String file, int line) {
  /** Returns {@code file:line}. */
  @Override
  public String toString() {
    return file + ":" + line;
  }
}
