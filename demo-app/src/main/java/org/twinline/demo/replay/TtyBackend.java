package org.twinline.demo.replay;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import org.twinline.demo.Failure;
import org.twinline.readline.terminal.Terminal;
import org.twinline.readline.terminal.TerminalSize;
import org.twinline.tty.PtyLoopback;

/** Sends the keys and the output through a pty, to the real tty driver. */
final class TtyBackend implements Backend {
  private final PtyLoopback pty;

  TtyBackend(TerminalSize size, String terminalType) {
    try {
      pty = PtyLoopback.open(terminalType, size);
    } catch (IOException problem) {
      throw new Failure("cannot replay on a tty", problem);
    }
    // In a scenario every byte reaches the engine, Ctrl-C too.
    pty.disableSignalKeys();
  }

  @Override
  public Terminal terminal() {
    return pty.terminal();
  }

  @Override
  public void send(String keys) {
    pty.type(keys.getBytes(UTF_8));
  }

  @Override
  public void resize(TerminalSize size) {
    pty.resize(size);
  }

  @Override
  public byte[] takeOutput() {
    return pty.takeOutput();
  }

  @Override
  public void close() {
    pty.close();
  }
}
