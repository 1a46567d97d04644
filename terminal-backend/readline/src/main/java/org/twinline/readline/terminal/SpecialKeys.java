package org.twinline.readline.terminal;

/**
 * The keys that a tty driver treats specially. Each is a byte from 0 to 255, or {@link #NONE}.
 *
 * @param endOfFile what stty calls eof
 * @param erase what stty calls erase
 * @param eraseWord what stty calls werase
 * @param eraseLine what stty calls kill
 * @param literalNext what stty calls lnext
 * @param interrupt what stty calls intr
 * @param suspend what stty calls susp
 */
public record SpecialKeys(
    int endOfFile,
    int erase,
    int eraseWord,
    int eraseLine,
    int literalNext,
    int interrupt,
    int suspend) {
  /** Stands for a key that is turned off. */
  public static final int NONE = -1;

  /** Linux's defaults: Ctrl-D, DEL, Ctrl-W, Ctrl-U, Ctrl-V, Ctrl-C and Ctrl-Z. */
  public static final SpecialKeys DEFAULT =
      new SpecialKeys(0x04, 0x7f, 0x17, 0x15, 0x16, 0x03, 0x1a);
}
