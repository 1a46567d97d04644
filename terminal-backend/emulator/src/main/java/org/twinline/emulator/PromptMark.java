package org.twinline.emulator;

import java.util.OptionalInt;

/**
 * A place that a shell has marked with OSC 133.
 *
 * @param kind what starts or ends here
 * @param column where the cursor was
 * @param exitStatus the status of a command that ends here, if the shell gave it
 */
public record PromptMark(Kind kind, int column, OptionalInt exitStatus) {
  /** The marks {@code A} to {@code D}. */
  public enum Kind {
    PROMPT_START,
    INPUT_START,
    OUTPUT_START,
    COMMAND_END
  }
}
