package org.twinline.emulator;

import java.util.function.Consumer;

/**
 * What an emulator tells its application. Methods are called on the thread that made the change,
 * with no lock held, and may call the emulator. Whatever one throws goes to that thread's
 * uncaught-exception handler; the remaining events are still told, and parsing goes on.
 */
public interface EmulatorListener {
  /** The terminal answers a query. Send the bytes to the program, as if they had been typed. */
  default void reply(byte[] bytes) {}

  /** A new frame may differ from the last. This is called very often: only note it. */
  default void screenChanged() {}

  /** The bell rang. Rings that come together are reported once. */
  default void bell() {}

  /** The window title changed. It holds no control characters. */
  default void titleChanged(String title) {}

  /** The program named its working folder, normally as a {@code file:} URI. It is unchecked. */
  default void workingDirectoryChanged(String uri) {}

  /** The application called {@link Emulator#reset()}. RIS in the output is not reported. */
  default void wasReset() {}

  /** A picture was not shown, because it is damaged or past a limit. */
  default void pictureRefused(String reason) {}

  /** The program marked a place on a line of the normal screen with OSC 133. */
  default void promptMarked(PromptMark mark, long line) {}

  /** The program, having {@link Permission#WRITE_CLIPBOARD}, sets the clipboard. */
  default void copyToClipboard(String text) {}

  /**
   * The program, having {@link Permission#READ_CLIPBOARD}, asks for the clipboard. Give its text to
   * {@code answer}, at any time and on any thread, and {@link #reply} follows.
   */
  default void clipboardRequested(Consumer<String> answer) {
    answer.accept("");
  }

  /**
   * The program, having {@link Permission#CONTROL_WINDOW}, has resized the emulator. The pty and
   * the window should follow.
   */
  default void resized(int columns, int rows) {}

  /** The program, having {@link Permission#CONTROL_WINDOW}, asks to move the window. */
  default void moveRequested(int x, int y) {}

  /** The program, having {@link Permission#CONTROL_WINDOW}, asks to minimise or restore it. */
  default void iconifyRequested(boolean iconified) {}
}
