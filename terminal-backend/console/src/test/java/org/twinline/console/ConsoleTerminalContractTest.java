package org.twinline.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import org.twinline.emulator.TerminalType;
import org.twinline.readline.contract.TerminalContract;
import org.twinline.readline.terminal.Terminal;
import org.twinline.readline.terminal.TerminalSize;

class ConsoleTerminalContractTest extends TerminalContract {
  private final Console console = new Console(TerminalType.XTERM_256COLOR, SIZE);
  private final ByteArrayOutputStream screen = new ByteArrayOutputStream();

  @Override
  protected Terminal open() {
    console.onOutput(screen::writeBytes);
    return console.terminal();
  }

  @Override
  protected void type(byte[] bytes) {
    console.type(bytes);
  }

  @Override
  protected void resize(TerminalSize size) {
    console.resize(size);
  }

  @Override
  protected String shown() {
    return screen.toString(UTF_8);
  }
}
