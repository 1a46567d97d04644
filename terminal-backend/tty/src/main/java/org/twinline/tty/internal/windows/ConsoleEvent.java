package org.twinline.tty.internal.windows;

/** A record from the console's input queue. */
sealed interface ConsoleEvent {
  /**
   * A {@code KEY_EVENT_RECORD}.
   *
   * @param code the virtual-key code
   * @param character the UTF-16 unit that the key types, or 0
   * @param state {@code dwControlKeyState}
   */
  record KeyEvent(boolean down, int repeats, int code, char character, int state)
      implements ConsoleEvent {
    static final int RIGHT_ALT = 0x1;
    static final int LEFT_ALT = 0x2;
    static final int RIGHT_CTRL = 0x4;
    static final int LEFT_CTRL = 0x8;
    static final int SHIFT = 0x10;

    /** Marks the cursor keys that are not on the numeric keypad. */
    static final int ENHANCED = 0x100;

    boolean alt() {
      return (state & (LEFT_ALT | RIGHT_ALT)) != 0;
    }

    boolean control() {
      return (state & (LEFT_CTRL | RIGHT_CTRL)) != 0;
    }

    boolean shift() {
      return (state & SHIFT) != 0;
    }

    boolean enhanced() {
      return (state & ENHANCED) != 0;
    }
  }

  /** A new size, the mouse, the focus or a menu. */
  record OtherEvent() implements ConsoleEvent {}
}
