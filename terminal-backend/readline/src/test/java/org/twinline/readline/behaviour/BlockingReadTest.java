package org.twinline.readline.behaviour;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.twinline.readline.ReadRequest;
import org.twinline.readline.ReadResult;
import org.twinline.readline.Readline;
import org.twinline.readline.terminal.Terminal;
import org.twinline.readline.terminal.TerminalInput;
import org.twinline.readline.terminal.TerminalSize;
import org.twinline.testkit.FakeTerminal;

@Timeout(30)
class BlockingReadTest {
  private final FakeTerminal terminal = new FakeTerminal(80, 24);
  private final Readline readline = Readline.builder(terminal).withoutInputrc().open();
  private final Semaphore prompted = new Semaphore(0);
  private final ReadRequest request =
      ReadRequest.prompt("> ").onPreInput(editor -> prompted.release());
  private final CompletableFuture<ReadResult> result = new CompletableFuture<>();
  private final AtomicBoolean stayedInterrupted = new AtomicBoolean();

  private Thread readOnAnotherThread() throws InterruptedException {
    var thread =
        new Thread(
            () -> {
              ReadResult read = readline.read(request);
              stayedInterrupted.set(Thread.currentThread().isInterrupted());
              result.complete(read);
            });
    thread.start();
    prompted.acquire();
    return thread;
  }

  @Test
  void linesTypedAheadStayInTheTerminalUntilTheyAreRead() throws Exception {
    terminal.send("one\rtwo\rx");
    assertThat(readline.readLine("> ")).isEqualTo("one");
    assertThat(terminal.isRaw()).isFalse();
    assertThat(readline.readLine("> ")).isEqualTo("two");
    assertThat(((TerminalInput.Bytes) terminal.read(9, 0)).bytes()).containsExactly('x');
  }

  @Test
  void interruptingTheThreadCancelsTheRead() throws Exception {
    readOnAnotherThread().interrupt();
    assertThat(result.get()).isEqualTo(new ReadResult.Cancelled(""));
    assertThat(stayedInterrupted).isTrue();
    assertThat(terminal.isRaw()).isFalse();
  }

  @Test
  void closingFromAnotherThreadCancelsThisReadAndLaterOnes() throws Exception {
    readOnAnotherThread();
    readline.close();
    assertThat(result.get()).isEqualTo(new ReadResult.Cancelled(""));
    assertThat(readline.readLine("> ")).isNull();
  }

  @Test
  void anotherThreadCanEditAndCancelButNotRead() throws Exception {
    readOnAnotherThread();
    assertThatThrownBy(() -> readline.readLine("> ")).hasMessageContaining("in progress");
    readline.edit(editor -> editor.insert("draft"));
    readline.cancel();
    assertThat(result.get()).isEqualTo(new ReadResult.Cancelled("draft"));
  }

  @Test
  void aRealTimeoutEndsTheRead() {
    assertThat(readline.read(request.timeout(Duration.ofMillis(1))))
        .isEqualTo(new ReadResult.TimedOut(""));
  }

  @Test
  void aCommandThatThrowsIsReportedAndTheLineSurvives() {
    readline
        .editor()
        .define(
            "broken",
            "Throws.",
            (editor, count) -> {
              throw new IllegalStateException("no\033luck");
            });
    readline.editor().keymap().bind("\\C-o", "broken");
    terminal.send("ab\017c\r");
    assertThat(readline.readLine("> ")).isEqualTo("abc");
    assertThat(terminal.screen())
        .containsExactly("broken: java.lang.IllegalStateException: no^[luck", "> abc");
  }

  @Test
  void aHighlighterThatThrowsIsReportedOnce() {
    terminal.send("abc\r");
    assertThat(
            readline.readLine(
                request.highlighter(
                    line -> {
                      throw new IllegalStateException();
                    })))
        .isEqualTo("abc");
    assertThat(terminal.screen())
        .containsExactly("highlighter: java.lang.IllegalStateException", "> abc");
  }

  @Test
  void aCommandCanMakeABlockingNestedRead() {
    readline
        .editor()
        .define(
            "ask", "Asks.", (editor, count) -> editor.insert("<" + readline.readLine("? ") + ">"));
    readline.editor().keymap().bind("\\C-o", "ask");
    terminal.send("a\017inner\rb\r");
    assertThat(readline.readLine("> ")).isEqualTo("a<inner>b");
    assertThat(terminal.screen()).containsExactly("> a<inner>b");
  }

  @Test
  void printingDoesNotWaitOutASlowCommand() {
    readline
        .editor()
        .define(
            "slow",
            "Waits for a thread that prints.",
            (editor, count) -> CompletableFuture.runAsync(() -> readline.println("news")).join());
    readline.editor().keymap().bind("\\C-o", "slow");
    terminal.send("a\017b\r");
    assertThat(readline.readLine("> ")).isEqualTo("ab");
    assertThat(terminal.screen()).containsExactly("news", "> ab");
  }

  @Test
  void onLineOutlivesAHandlerThatThrows() throws Exception {
    terminal.send("x\r7\r\004");
    readline.onLine("> ", line -> readline.println("= " + Integer.parseInt(line))).get();
    assertThat(terminal.screen())
        .hasSize(5)
        .endsWith("> 7", "= 7", ">")
        .anyMatch(row -> row.contains("NumberFormatException"));
  }

  @Test
  void pipedInputGivesPlainLines() {
    var output = new ByteArrayOutputStream();
    var input = new ByteArrayInputStream("a\001é\r\n\nlast".getBytes(UTF_8));
    try (Readline piped = Readline.open(new Pipe(input, output))) {
      assertThat(Stream.generate(() -> piped.readLine("> ")).limit(4))
          .containsExactly("a\001é", "", "last", null);
      piped.println("done");
    }
    assertThat(output.toString(UTF_8)).isEqualTo("done\n");
  }

  private record Pipe(ByteArrayInputStream input, ByteArrayOutputStream output)
      implements Terminal {
    @Override
    public String type() {
      return "xterm";
    }

    @Override
    public TerminalSize size() {
      return TerminalSize.DEFAULT;
    }

    @Override
    public TerminalInput read(int limit, long timeoutMillis) {
      int next = input.read();
      return next < 0
          ? TerminalInput.Signal.END
          : new TerminalInput.Bytes(new byte[] {(byte) next});
    }

    @Override
    public void wake() {}

    @Override
    public void write(byte[] bytes, int offset, int length) {
      output.write(bytes, offset, length);
    }

    @Override
    public boolean isInteractive() {
      return false;
    }

    @Override
    public void close() {}
  }
}
