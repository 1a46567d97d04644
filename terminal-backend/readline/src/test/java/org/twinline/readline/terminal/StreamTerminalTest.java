package org.twinline.readline.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.twinline.readline.terminal.Terminal.FOREVER;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.twinline.readline.contract.TerminalContract;
import org.twinline.readline.terminal.TerminalInput.Signal;

class StreamTerminalTest extends TerminalContract {
  private final ByteArrayOutputStream screen = new ByteArrayOutputStream();
  private OutputStream keyboard;
  private StreamTerminal terminal;

  @Override
  protected Terminal open() throws IOException {
    Pipe pipe = Pipe.open();
    keyboard = Channels.newOutputStream(pipe.sink());
    terminal =
        StreamTerminal.open(Channels.newInputStream(pipe.source()), screen, "xterm-256color", SIZE);
    return terminal;
  }

  @Override
  protected void type(byte[] bytes) throws IOException {
    keyboard.write(bytes);
  }

  @Override
  protected void resize(TerminalSize size) {
    terminal.resize(size);
  }

  @Override
  protected String shown() {
    return screen.toString(UTF_8);
  }

  @AfterEach
  void closeKeyboard() throws IOException {
    keyboard.close();
  }

  @Test
  void theEndComesAfterTheLastKey() throws Exception {
    try (var ended = StreamTerminal.open(new ByteArrayInputStream(new byte[1]), screen, "", SIZE)) {
      assertThat(ended.read(5, FOREVER)).isInstanceOf(TerminalInput.Bytes.class);
      assertThat(ended.read(5, FOREVER)).isEqualTo(Signal.END);
    }
  }

  @Test
  void aBrokenStreamIsReportedOnce() throws Exception {
    InputStream closed = InputStream.nullInputStream();
    closed.close();
    try (var broken = StreamTerminal.open(closed, screen, "", SIZE)) {
      assertThatThrownBy(() -> broken.read(1, FOREVER)).isInstanceOf(UncheckedIOException.class);
      assertThat(broken.read(1, FOREVER)).isEqualTo(Signal.END);
    }
  }

  @Test
  void aReadForSignalsFindsTheInterruptBehindKeys() throws Exception {
    type("abc\3".getBytes(UTF_8));
    assertThat(terminal.read(0, FOREVER)).isEqualTo(Signal.INTERRUPT);
  }
}
