package org.twinline.console;

import java.util.List;

/**
 * A widget's marks. The gutter takes two columns from the first use on. Any thread may call any
 * method. Only Twinline implements this.
 */
public interface Marks {
  /** Marks a line, numbered as in {@link CellPosition}. If that line is gone, so is the mark. */
  Mark add(long line, Mark.Kind kind, String tooltip);

  /** Marks the cursor's line, where the next output goes. */
  Mark addAtCursor(Mark.Kind kind, String tooltip);

  /**
   * Marks each prompt from now on: those of a {@code Readline}, and of a shell that sends OSC 133.
   */
  Registration markPrompts();

  /** Marks each run, and each command of such a shell, that ends with a status other than 0. */
  Registration markFailures();

  /** Returns the marks whose lines still exist, in the order in which they were added. */
  List<Mark> all();

  /** Takes all marks away. */
  void clear();
}
