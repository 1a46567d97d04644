package org.twinline.demo.replay;

import org.twinline.readline.terminal.Terminal;
import org.twinline.readline.terminal.TerminalSize;

/** One scenario's road between the keys and the engine. */
public interface Backend extends AutoCloseable {
  /** Returns the terminal that the engine runs on. */
  Terminal terminal();

  /** Types a step's keys, and returns once the terminal has them all. */
  void send(String keys);

  /** Changes the terminal's size, and lets the engine know. */
  void resize(TerminalSize size);

  /** Returns what the screen received since the last call, after newline translation. */
  byte[] takeOutput();

  @Override
  void close();

  /** Makes a backend for each scenario. */
  @FunctionalInterface
  interface Factory {
    Backend open(TerminalSize size, String terminalType);
  }
}
