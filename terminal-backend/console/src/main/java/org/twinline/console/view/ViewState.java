package org.twinline.console.view;

import org.twinline.readline.terminal.TerminalSize;

/**
 * All that a widget shows or tells besides the picture.
 *
 * @param preferredSize the size that the application or the program last asked for
 * @param selectedText the selected text, or "" while a long one is still being read
 * @param scrollback how many lines lie above the screen
 * @param scrolled how many lines lie above the view
 * @param findBarBelow whether the find bar has to move to the bottom, to uncover the match
 * @param linkTarget where the hyperlink under the pointer leads, or ""
 * @param marksVersion a count that goes up when the marks look different
 */
public record ViewState(
    String title,
    TerminalSize size,
    TerminalSize preferredSize,
    String selectedText,
    int scrollback,
    int scrolled,
    String findStatus,
    boolean findBarBelow,
    Pointer pointer,
    String linkTarget,
    int marksVersion,
    ScreenText screenText) {
  /** The shapes of the mouse pointer. */
  public enum Pointer {
    TEXT,
    HAND,
    ARROW
  }
}
