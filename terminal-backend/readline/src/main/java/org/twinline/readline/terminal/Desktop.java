package org.twinline.readline.terminal;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What a terminal in a desktop application can do for an editor beyond showing bytes. The editor
 * calls these methods while it holds its lock, so they must not wait for the UI thread.
 */
public interface Desktop {
  /**
   * Receives a test for the bytes of one key: whether the editor has a use for them just now. Keys
   * that fail it can be left to the application's menus. Any thread may call the test, which never
   * waits. Null says that the editor has closed.
   */
  default void setKeyBindings(@Nullable Predicate<byte[]> isBound) {}

  /** Puts text on the clipboard, and returns false if there is none to put it on. */
  default boolean copy(String text) {
    return false;
  }

  /**
   * Has the clipboard's text sent as a bracketed paste, and returns false if there is no clipboard.
   */
  default boolean requestPaste() {
    return false;
  }

  /** Returns whether Tab should open a menu, as if {@code completion-menu} were on. */
  default boolean wantsMenu() {
    return false;
  }

  /**
   * Learns the menu's state, or with null that it has closed. This comes before the output for the
   * key that caused it.
   *
   * @return true if this draws the menu, so that the editor need not draw it in the terminal
   */
  default boolean showMenu(@Nullable CompletionMenu menu) {
    return false;
  }
}
