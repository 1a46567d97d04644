package org.twinline.readline.terminal;

/** Moves the point of the line being edited, for a terminal that knows where the user clicked. */
@FunctionalInterface
public interface PointMover {
  /**
   * Moves point to a cell given relative to the cursor. A row outside the line is ignored. Any
   * thread may call this, and it does not wait.
   */
  void moveBy(int rows, int columns);

  /**
   * Selects from an anchor to a new point, both given as in {@link #moveBy}. It does nothing unless
   * desktop keys are on and both cells are in the line.
   */
  default void select(int anchorRows, int anchorColumns, int rows, int columns) {}
}
