package org.twinline.readline.internal.engine;

/** The few things that the engine needs from its terminal at once, in the middle of a command. */
interface TerminalControl {
  /** Sends the output so far. */
  void flush();

  /** Chooses whether Ctrl-C and its like raise signals or arrive as keys. */
  void setSignalKeysEnabled(boolean enabled);

  /** Runs an action with the terminal in its normal mode. */
  void runOutside(Runnable action);

  /** Returns whether the interrupt key was pressed, or the read was cancelled. */
  boolean isInterruptPending();

  /** Returns the modes that the variables ask for during a read. */
  TerminalModes modes();
}
