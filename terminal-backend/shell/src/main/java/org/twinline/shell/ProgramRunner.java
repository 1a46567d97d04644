package org.twinline.shell;

import java.io.IOException;
import java.util.List;
import org.twinline.readline.Environment;

/** Runs a program that takes over the terminal, such as a text editor. */
@FunctionalInterface
public interface ProgramRunner {
  /**
   * Runs a program to its end, and returns its exit status. The terminal is in its normal mode.
   *
   * @param command the program and its arguments, which no shell may read
   */
  int run(List<String> command, Environment environment) throws IOException, InterruptedException;
}
