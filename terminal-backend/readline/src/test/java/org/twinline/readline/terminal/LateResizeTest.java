package org.twinline.readline.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.twinline.emulator.Emulator;
import org.twinline.emulator.Line;
import org.twinline.readline.ReadRequest;
import org.twinline.readline.Readline;

/** A far end that rewraps its screen first, and reports the size later. */
@Timeout(60)
class LateResizeTest {
  private static final String LINE = "> " + "x".repeat(60);

  private final Emulator farEnd = new Emulator(80, 24);
  private final PipedOutputStream keys = new PipedOutputStream();
  private final AtomicLong clock = new AtomicLong();
  private StreamTerminal terminal;
  private Readline readline;

  @BeforeEach
  void startReading() throws IOException {
    var screen =
        new OutputStream() {
          @Override
          public void write(int b) {
            farEnd.write(new byte[] {(byte) b}, 0, 1);
          }
        };
    terminal =
        StreamTerminal.open(new PipedInputStream(keys), screen, "xterm", TerminalSize.DEFAULT);
    readline = Readline.builder(terminal).withoutInputrc().clock(clock::get).open();
    readline.start(ReadRequest.prompt("> ").initialText("x".repeat(60)), result -> {});
  }

  @AfterEach
  void close() {
    readline.close();
  }

  private void resize(int columns) {
    farEnd.resize(columns, 24);
    terminal.resize(new TerminalSize(columns, 24));
    readline.processInput();
  }

  private List<String> screen() {
    return farEnd.frame().lines().stream().map(Line::text).filter(row -> !row.isEmpty()).toList();
  }

  @Test
  void printingBeforeTheSignalIsReadUsesTheNewSize() {
    resize(40);
    readline.println("one");
    clock.addAndGet(Duration.ofSeconds(1).toNanos());
    farEnd.resize(80, 24);
    terminal.resize(TerminalSize.DEFAULT);
    readline.println("two");
    assertThat(screen()).containsExactly("one", "two", LINE);
  }

  @Test
  void duringADragNoLineIsErasedAndThePromptComesBackAfterIt() {
    resize(50);
    resize(40);
    readline.println("one");
    farEnd.resize(80, 24);
    readline.println("two");
    terminal.resize(TerminalSize.DEFAULT);
    readline.processInput();
    assertThat(screen()).containsExactly("one", "two");
    clock.addAndGet(readline.nextDeadline().get().toNanos());
    readline.processInput();
    assertThat(screen()).containsExactly("one", "two", LINE);
  }

  @Test
  void aKeyBringsThePromptBackDuringADrag() throws IOException {
    resize(70);
    resize(80);
    readline.println("one");
    keys.write('y');
    keys.flush();
    while (screen().size() == 1) {
      readline.processInput();
      Thread.yield();
    }
    assertThat(screen()).containsExactly("one", LINE + "y");
  }
}
