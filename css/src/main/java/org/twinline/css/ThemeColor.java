package org.twinline.css;

import java.util.Locale;

/** The colours that a theme sets. The first sixteen are the terminal's palette, in its order. */
public enum ThemeColor {
  BLACK,
  RED,
  GREEN,
  YELLOW,
  BLUE,
  MAGENTA,
  CYAN,
  WHITE,
  BRIGHT_BLACK,
  BRIGHT_RED,
  BRIGHT_GREEN,
  BRIGHT_YELLOW,
  BRIGHT_BLUE,
  BRIGHT_MAGENTA,
  BRIGHT_CYAN,
  BRIGHT_WHITE,
  /** Text that asks for no colour. */
  FOREGROUND,
  /** Behind text that asks for no colour, and the padding. */
  BACKGROUND,
  /** The cursor. */
  CURSOR,
  /** Behind selected text. */
  SELECTION,
  /** Links. */
  LINK,
  /** Behind the matches of a search. */
  MATCH,
  /** What the user types for a run's standard input. */
  INPUT;

  /** Returns the CSS property, such as {@code -twinline-bright-red}. */
  public String property() {
    return "-twinline-" + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
