package org.twinline.tty;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.twinline.readline.contract.TerminalContract;
import org.twinline.readline.terminal.Terminal;
import org.twinline.readline.terminal.TerminalInput;
import org.twinline.readline.terminal.TerminalSize;

/** The tty driver under the contract. {@link TtyTest} has what needs a process of its own. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs a Unix pty")
class PtyLoopbackTest extends TerminalContract {
  private final ByteArrayOutputStream screen = new ByteArrayOutputStream();
  private PtyLoopback pty;

  @Override
  protected Terminal open() throws IOException {
    pty = PtyLoopback.open("xterm-256color", SIZE);
    return pty.terminal();
  }

  @Override
  protected void type(byte[] bytes) {
    pty.type(bytes);
  }

  @Override
  protected void resize(TerminalSize size) {
    pty.resize(size);
  }

  @Override
  protected String shown() {
    screen.writeBytes(pty.takeOutput());
    return screen.toString(UTF_8);
  }

  @Override
  protected boolean hearsInterruptsBetweenReads() {
    return false;
  }

  @AfterEach
  void closePty() {
    pty.close();
  }

  @Test
  void everyTypedByteIsThereWithoutWaiting() throws Exception {
    pty.type("\23x".repeat(10_000).getBytes(UTF_8));
    int count = 0;
    while (pty.terminal().read(1, 0) instanceof TerminalInput.Bytes) {
      count++;
    }
    assertThat(count).isEqualTo(20_000);
  }

  @Test
  void outputLargerThanTheKernelHoldsIsThereWithoutWaiting() {
    byte[] lines = "x\n".repeat(100_000).getBytes(UTF_8);
    pty.terminal().write(lines, 0, lines.length);
    assertThat(shown()).isEqualTo("x\r\n".repeat(100_000));
  }
}
