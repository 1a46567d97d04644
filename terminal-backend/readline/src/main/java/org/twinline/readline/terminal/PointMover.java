package org.twinline.readline.terminal;

/** Moves the point of the line being edited, for a terminal that knows where the user clicked. */
@FunctionalInterface
public interface PointMover {
  /**
   * Moves point to a cell given relative to the cursor. A row outside the line is ignored. Any
   * thread may call this, and it does not wait.
   */
  void moveBy(int rows, int columns);
}
