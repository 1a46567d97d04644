package org.twinline.tty.internal.windows;

import java.io.IOException;
import org.twinline.readline.terminal.TerminalSize;

/** A pseudoconsole and the one process that was started on it, with the system's blocking calls. */
interface Pseudoconsole {
  long pid();

  /** Waits for output, and returns -1 once the console has closed. */
  int read(byte[] bytes);

  void write(byte[] bytes) throws IOException;

  void resize(TerminalSize size);

  /**
   * Closes the console, which ends the processes on it. Before Windows 11 24H2 this returns only
   * when its last output has been read. It is called once, and no resize follows.
   */
  void close();

  /** Ends the process and its descendants. */
  void terminate();

  /** Waits for the process, and returns its status. */
  int awaitExit();
}
