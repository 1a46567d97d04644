package org.twinline.demo.replay;

import org.twinline.readline.terminal.Terminal;
import org.twinline.readline.terminal.TerminalSize;
import org.twinline.testkit.FakeTerminal;

/** Feeds the keys straight to the engine. */
public final class HeadlessBackend implements Backend {
  private final FakeTerminal terminal;

  public HeadlessBackend(TerminalSize size, String terminalType) {
    terminal = new FakeTerminal(size.columns(), size.rows(), terminalType);
  }

  @Override
  public Terminal terminal() {
    return terminal;
  }

  @Override
  public void send(String keys) {
    // In a scenario every byte reaches the engine, Ctrl-C too.
    terminal.setSignalKeysEnabled(false);
    terminal.send(keys);
  }

  @Override
  public void resize(TerminalSize size) {
    terminal.resize(size.columns(), size.rows());
  }

  @Override
  public byte[] takeOutput() {
    return terminal.takeOutput();
  }

  @Override
  public void close() {
    terminal.close();
  }
}
