package org.twinline.emulator;

import java.util.Set;

/**
 * Something that the mouse did. Report motion only when the pointer reaches another cell.
 *
 * @param action what happened; a step of the wheel is a press
 * @param button the button that changed, or for motion the one that is held
 * @param column the cell's column, from 0
 * @param row the cell's row on the screen, from 0
 * @param modifiers the keys that are held
 */
public record MouseInput(
    Action action, Button button, int column, int row, Set<Modifier> modifiers) {
  /** Copies the modifiers. */
  public MouseInput {
    modifiers = Set.copyOf(modifiers);
  }

  /** What the mouse can do. */
  public enum Action {
    PRESS,
    RELEASE,
    MOVE
  }

  /** The buttons, and the directions of the wheel. */
  public enum Button {
    LEFT,
    MIDDLE,
    RIGHT,
    NONE,
    WHEEL_UP,
    WHEEL_DOWN,
    WHEEL_LEFT,
    WHEEL_RIGHT
  }
}
