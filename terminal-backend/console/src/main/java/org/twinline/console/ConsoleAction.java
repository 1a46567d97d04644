package org.twinline.console;

/** What a console widget can do of its own, from a shortcut, a menu or the application. */
public enum ConsoleAction {
  /** Copies the selection to the clipboard. */
  COPY,
  /** Pastes the clipboard's text. */
  PASTE,
  /** Selects the scrollback and the screen. */
  SELECT_ALL,
  /** Opens the find bar. */
  FIND,
  /** Makes the font larger. */
  ZOOM_IN,
  /** Makes the font smaller. */
  ZOOM_OUT,
  /** Returns to the font's own size. */
  RESET_ZOOM,
  /** Scrolls back by a screen. */
  PAGE_UP,
  /** Scrolls forward by a screen. */
  PAGE_DOWN,
  /** Scrolls back to the prompt above the view. */
  PREVIOUS_PROMPT,
  /** Scrolls forward to the next prompt. */
  NEXT_PROMPT,
  /** Forgets the lines that have scrolled off the screen. */
  CLEAR_SCROLLBACK,
  /** Moves the keyboard focus to the next control. */
  FOCUS_NEXT,
  /** Moves the keyboard focus to the previous control. */
  FOCUS_PREVIOUS,
  /** Opens the context menu at the cursor. */
  SHOW_MENU,
  /** Turns scroll lock on or off. */
  TOGGLE_SCROLL_LOCK,
  /** Copies the selection, or with none the whole transcript, with its colours. */
  COPY_AS_HTML,
  /** Asks for a file, and saves the {@link Transcript} in it. */
  SAVE_TRANSCRIPT,
  /** Does what {@link Console#clear} does. */
  CLEAR
}
