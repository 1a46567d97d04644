package org.twinline.console.device;

import org.twinline.readline.terminal.TerminalInput;

/** Takes a console's keys for its streams, for as long as no other reader wants them. */
public interface BackgroundReader {
  /** Returns whether the calling thread is this reader's. */
  boolean isCurrentThread();

  /** Returns whether the next key would go to this reader. */
  boolean isListening();

  /** Answers a read of the terminal that this reader's thread makes. */
  TerminalInput read(int limit, long timeoutMillis) throws InterruptedException;

  /** Keys have been queued. This must not block. */
  void keysArrived();

  /** The interrupt key is about to discard what was typed before it. This must not block. */
  void dropFinishedLines();

  /**
   * Stops reading, and puts back the keys that no program has read yet.
   *
   * @return what lets this reader go on
   */
  Runnable pause();
}
