package org.twinline.jline;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.jline.terminal.Size;
import org.jline.terminal.Sized;
import org.jline.terminal.impl.LineDisciplineTerminal;
import org.twinline.readline.contract.TerminalContract;
import org.twinline.readline.terminal.Terminal;
import org.twinline.readline.terminal.TerminalSize;

class JLineTerminalTest extends TerminalContract {
  private final ByteArrayOutputStream screen = new ByteArrayOutputStream();
  private LineDisciplineTerminal jline;

  @Override
  protected Terminal open() throws IOException {
    jline = new LineDisciplineTerminal("test", "xterm-256color", screen, UTF_8);
    jline.setSize((Sized) Size.of(SIZE.columns(), SIZE.rows()));
    return JLineTerminal.of(jline);
  }

  @Override
  protected void type(byte[] bytes) throws IOException {
    jline.processInputBytes(bytes);
  }

  @Override
  protected void resize(TerminalSize size) {
    jline.setSize((Sized) Size.of(size.columns(), size.rows()));
    jline.raise(org.jline.terminal.Terminal.Signal.WINCH);
  }

  @Override
  protected String shown() {
    return screen.toString(UTF_8);
  }
}
