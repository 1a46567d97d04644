package org.twinline.console.run;

import java.io.InputStream;
import java.util.function.IntConsumer;
import org.twinline.console.Run;
import org.twinline.console.streams.EditedInput;

/** What differs between a run in this JVM and a process. */
interface Program {
  /** Returns the lines that are typed for the program. */
  EditedInput input();

  /** Returns what {@link Run#in} does. */
  InputStream in();

  /** Starts the program, which reports its exit status when its output is on the screen. */
  void start(Run run, IntConsumer onExit);

  /** Drops the output that other writers may still send in the program's name. */
  default void cutOff() {}

  /** Asks the program to end, without waiting. */
  void askToStop();

  /** Ends the program as surely as can be, without waiting. */
  void kill();
}
