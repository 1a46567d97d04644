package org.twinline.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import org.twinline.readline.contract.TerminalContract;
import org.twinline.readline.terminal.Terminal;
import org.twinline.readline.terminal.TerminalSize;

class FakeTerminalContractTest extends TerminalContract {
  private final FakeTerminal terminal = new FakeTerminal(SIZE.columns(), SIZE.rows());
  private final ByteArrayOutputStream screen = new ByteArrayOutputStream();

  @Override
  protected Terminal open() {
    return terminal;
  }

  @Override
  protected void type(byte[] bytes) {
    terminal.send(bytes);
  }

  @Override
  protected void resize(TerminalSize size) {
    terminal.resize(size.columns(), size.rows());
  }

  @Override
  protected String shown() {
    screen.writeBytes(terminal.takeOutput());
    return screen.toString(UTF_8);
  }
}
