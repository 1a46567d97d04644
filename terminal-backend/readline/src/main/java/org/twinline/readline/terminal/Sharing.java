package org.twinline.readline.terminal;

/**
 * How a line editor takes turns with the other users of a terminal that lives in this process. Such
 * a terminal, unlike a tty, can put off a resize until the editor has drawn.
 */
public interface Sharing {
  /** For a terminal that has no other users, or cannot know of them. */
  Sharing NONE = new Sharing() {};

  /**
   * Has whatever reads keys in the background stop, and put back what nobody has used. The editor
   * calls this before a read starts, holding no lock.
   *
   * @return what to run, once, when the read has ended
   */
  default Runnable claimKeyboard() {
    return () -> {};
  }

  /**
   * Puts off resizing and clearing until {@link #releaseScreen}, so that output arrives on the
   * screen that it was made for. The editor never waits for keys in between.
   */
  default void holdScreen() {}

  /** Ends one {@link #holdScreen}. */
  default void releaseScreen() {}

  /**
   * Returns how often the screen was cleared by other means than output. After each time, {@link
   * Terminal#wake} the editor, which then draws its line anew at the cursor.
   */
  default long clearCount() {
    return 0;
  }
}
