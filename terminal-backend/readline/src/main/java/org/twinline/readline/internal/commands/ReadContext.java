package org.twinline.readline.internal.commands;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.Indenter;
import org.twinline.readline.terminal.Desktop;

/** What built-in commands need from the engine that an application's own commands do not. */
public interface ReadContext {
  /** Sets what runs once, as the next read starts that is neither nested nor masked. */
  void atNextLineStart(@Nullable Runnable action);

  /** Returns whether the read has a validator, and so invites text of several lines. */
  boolean isMultiLine();

  /** Returns whether the read's validator, if it has one, lets the line be accepted. */
  boolean isComplete();

  /** Chooses whether Ctrl-C and its like raise signals or arrive as keys. */
  void setSignalKeysEnabled(boolean enabled);

  /** Shows the cursor away from point for a while, or until the next key. */
  void blink(int index);

  /** Returns whether the user may see this machine's files and users, and run its programs. */
  boolean offersHost();

  /** Returns the read's indenter, if it has one. */
  @Nullable Indenter indenter();

  /** Returns the terminal's clipboard and pop-ups, if it has them. */
  Optional<Desktop> desktop();

  /** Ends the read as the interrupt key does. */
  void interrupt();
}
