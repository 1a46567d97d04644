package org.twinline.readline.internal.commands;

/** What built-in commands need from the engine that an application's own commands do not. */
public interface Session {
  /** Has an action run at the start of every read that is not nested or masked. */
  void onLineStart(Runnable action);

  /** Has an action run after every command. */
  void onCommandFinished(Runnable action);

  /** Returns whether the read has a validator, and so invites text of several lines. */
  boolean isMultiLine();

  /** Returns whether the read's validator, if it has one, lets the line be accepted. */
  boolean isComplete();

  /** Chooses whether Ctrl-C and its like raise signals or arrive as keys. */
  void setSignalKeysEnabled(boolean enabled);

  /** Shows the cursor away from point for a while, or until the next key. */
  void blink(int index);

  /** Ends the read as the end-of-file key does. */
  void endInput();

  /** Reads the init file again. */
  void rereadInputrc();
}
