package org.twinline.emulator;

import java.util.List;

/** All that is needed to paint the terminal at one moment. Only the emulator implements this. */
public interface Frame {
  /** Returns the width in cells. */
  int columns();

  /**
   * Returns one line for each row. A line that has not changed since the last frame is usually the
   * same object, so a row needs no painting if {@code ==} holds and the palette is equal.
   */
  List<Line> lines();

  /** Returns the number of the first of {@link #lines()}. */
  long topLine();

  /** Returns the number of the oldest line of the scrollback. */
  long firstLine();

  /** Returns the number of the screen's top line. Above it is the scrollback. */
  long screenLine();

  /** Returns a count that goes up whenever line numbers and columns lose their old meaning. */
  int layout();

  /** Returns the cursor's row on the screen: its line is {@code screenLine() + cursorRow()}. */
  int cursorRow();

  /** Returns the cursor's column. */
  int cursorColumn();

  /** Returns whether the cursor is shown. */
  boolean cursorVisible();

  /** Returns the cursor that the program asked for. */
  CursorStyle cursorStyle();

  /** Returns the colours, with the program's changes and reverse video applied. */
  Palette palette();

  /** Returns whether the alternate screen is shown. */
  boolean alternateScreen();

  /**
   * Returns whether this is the screen from before a synchronised update that is still going on.
   * The hold ends by itself after a second, with no event, so keep asking for frames.
   */
  boolean held();
}
