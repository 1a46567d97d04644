package org.twinline.readline.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.twinline.readline.terminal.Terminal.FOREVER;

import java.io.ByteArrayOutputStream;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.twinline.readline.terminal.Terminal;
import org.twinline.readline.terminal.TerminalInput;
import org.twinline.readline.terminal.TerminalInput.Signal;
import org.twinline.readline.terminal.TerminalSize;

/** What every {@link Terminal} must do. A subclass plays the keyboard and the screen. */
@Timeout(30)
public abstract class TerminalContract {
  /** The size that a terminal must have when it is opened. */
  protected static final TerminalSize SIZE = new TerminalSize(40, 12);

  private Terminal terminal;
  private Thread reader;

  /** Opens an {@code xterm-256color} of {@link #SIZE}. */
  protected abstract Terminal open() throws Exception;

  /** Types the bytes. They may arrive later. */
  protected abstract void type(byte[] bytes) throws Exception;

  /** Changes the size as the user would. */
  protected abstract void resize(TerminalSize size) throws Exception;

  /** Returns all that the screen has shown so far, with CR LF between its rows. */
  protected abstract String shown() throws Exception;

  /** Returns false if the interrupt key cannot reach this process between reads. */
  protected boolean hearsInterruptsBetweenReads() {
    return true;
  }

  @BeforeEach
  final void openInRawMode() throws Exception {
    terminal = open();
    terminal.enterRawMode("");
  }

  @AfterEach
  final void closeTerminal() {
    if (terminal != null) {
      terminal.close();
    }
  }

  @Test
  void describesItself() {
    assertThat(terminal.type()).isEqualTo("xterm-256color");
    assertThat(terminal.size()).isEqualTo(SIZE);
    assertThat(terminal.isInteractive()).isTrue();
    assertThat(terminal.specialKeys().interrupt()).isEqualTo(3);
    assertThat(terminal.specialKeys().endOfFile()).isEqualTo(4);
  }

  @Test
  void keysArriveUnchangedAndUnechoed() throws Exception {
    String keys = "a\r\n\t\0\4\17\25\26\27\177\033[Aé漢😀";
    type(keys);
    assertThat(take(keys, 100)).isEqualTo(keys);
    write("end");
    awaitShown("end");
  }

  @Test
  void takesNoMoreThanTheLimit() throws Exception {
    type("é123456");
    assertThat(take("é1", 1)).isEqualTo("é1");
    assertThat(terminal.read(0, 1)).isEqualTo(Signal.NOTHING);
    assertThat(take("23456", 2)).isEqualTo("23456");
  }

  @Test
  void aLongInputArrivesWholeAndInOrder() throws Exception {
    var text = new StringBuilder();
    for (int i = 0; text.length() < 100_000; i++) {
      text.append(i).append('é');
    }
    var typing = new FutureTask<Void>(() -> type(text.toString()));
    new Thread(typing).start();
    assertThat(take(text.toString(), 1000)).isEqualTo(text.toString());
    typing.get();
  }

  @Test
  void typeAheadOutlastsRawMode() throws Exception {
    type("a\rb\r");
    assertThat(take("a\r", 1)).isEqualTo("a\r");
    terminal.leaveRawMode();
    terminal.leaveRawMode();
    terminal.enterRawMode("");
    assertThat(take("b", 1)).isEqualTo("b");
  }

  @Test
  void aReadWithNoInputRunsOut() throws Exception {
    assertThat(terminal.read(1, 0)).isEqualTo(Signal.NOTHING);
    long start = System.nanoTime();
    assertThat(terminal.read(1, 30)).isEqualTo(Signal.NOTHING);
    assertThat(System.nanoTime() - start).isGreaterThan(TimeUnit.MILLISECONDS.toNanos(25));
  }

  @Test
  void aKeyEndsAWaitingRead() throws Exception {
    FutureTask<TerminalInput> read = waitingRead();
    type("k");
    assertThat(((TerminalInput.Bytes) read.get()).bytes()).containsExactly('k');
  }

  @Test
  void wakingEndsAWaitingReadAndLosesNoKey() throws Exception {
    FutureTask<TerminalInput> read = waitingRead();
    terminal.wake();
    assertThat(read.get()).isEqualTo(Signal.NOTHING);
    type("k");
    assertThat(take("k", 1)).isEqualTo("k");
  }

  @Test
  void anEarlyWakeIsKeptForTheNextReadThatWouldWait() throws Exception {
    terminal.wake();
    assertThat(terminal.read(1, 0)).isEqualTo(Signal.NOTHING);
    assertThat(terminal.read(1, FOREVER)).isEqualTo(Signal.NOTHING);
  }

  @Test
  void interruptingTheThreadEndsAWaitingReadAndLosesNoKey() throws Exception {
    FutureTask<TerminalInput> read = waitingRead();
    reader.interrupt();
    assertThatThrownBy(read::get).hasCauseInstanceOf(InterruptedException.class);
    type("k");
    assertThat(take("k", 1)).isEqualTo("k");
  }

  @Test
  void closingEndsEveryRead() throws Exception {
    FutureTask<TerminalInput> read = waitingRead();
    terminal.close();
    terminal.close();
    assertThat(read.get()).isEqualTo(Signal.END);
    assertThat(terminal.read(1, FOREVER)).isEqualTo(Signal.END);
    write("too late, but harmless");
  }

  @Test
  void aResizeEndsAWaitingRead() throws Exception {
    FutureTask<TerminalInput> read = waitingRead();
    resize(new TerminalSize(50, 9));
    assertThat(read.get()).isEqualTo(Signal.RESIZE);
    assertThat(terminal.size()).isEqualTo(new TerminalSize(50, 9));
  }

  @Test
  void aResizeComesBeforeWaitingKeys() throws Exception {
    type("ab");
    assertThat(take("a", 1)).isEqualTo("a");
    resize(new TerminalSize(50, 9));
    assertThat(terminal.read(1, FOREVER)).isEqualTo(Signal.RESIZE);
    assertThat(take("b", 1)).isEqualTo("b");
  }

  @Test
  void keysAfterTheInterruptKeyDoNotOvertakeIt() throws Exception {
    type("\3next");
    assertThat(terminal.read(100, FOREVER)).isEqualTo(Signal.INTERRUPT);
    assertThat(take("next", 100)).isEqualTo("next");
  }

  @Test
  void signalKeysCanBeQuoted() throws Exception {
    terminal.setSignalKeysEnabled(false);
    type("\3\32\34");
    assertThat(take("\3\32\34", 1)).isEqualTo("\3\32\34");
    terminal.setSignalKeysEnabled(true);
    type("\3");
    assertThat(terminal.read(1, FOREVER)).isEqualTo(Signal.INTERRUPT);
  }

  @Test
  void betweenReadsTheInterruptKeyRunsTheHandler() throws Exception {
    assumeTrue(hearsInterruptsBetweenReads());
    var handled = new CountDownLatch(1);
    Runnable handler = handled::countDown;
    terminal.setInterruptHandler(handler);
    assertThat(terminal.interruptHandler()).isSameAs(handler);
    terminal.leaveRawMode();
    type("\3");
    handled.await();
    terminal.enterRawMode("");
    type("k");
    assertThat(take("k", 1)).isEqualTo("k");
  }

  @Test
  void aLineFeedBecomesALineEnd() throws Exception {
    write("one\ntwo");
    awaitShown("one\r\ntwo");
  }

  @Test
  void aCharacterMayBeSplitAcrossWrites() throws Exception {
    byte[] bytes = "é漢😀!".getBytes(UTF_8);
    for (int i = 0; i < bytes.length; i++) {
      terminal.write(bytes, i, 1);
    }
    awaitShown("é漢😀!");
  }

  @Test
  void writingDoesNotWaitForARead() throws Exception {
    FutureTask<TerminalInput> read = waitingRead();
    write("news");
    awaitShown("news");
    assertThat(read).isNotDone();
  }

  private Void type(String keys) throws Exception {
    type(keys.getBytes(UTF_8));
    return null;
  }

  private void write(String text) {
    byte[] bytes = text.getBytes(UTF_8);
    terminal.write(bytes, 0, bytes.length);
  }

  /** Reads as many bytes as the text has, at most {@code limit} at a time. */
  private String take(String text, int limit) throws InterruptedException {
    var taken = new ByteArrayOutputStream();
    for (int left = text.getBytes(UTF_8).length; left > 0; ) {
      TerminalInput input = terminal.read(Math.min(limit, left), FOREVER);
      assertThat(input).isInstanceOf(TerminalInput.Bytes.class);
      byte[] bytes = ((TerminalInput.Bytes) input).bytes();
      assertThat(bytes.length).isBetween(1, Math.min(limit, left));
      taken.writeBytes(bytes);
      left -= bytes.length;
    }
    return taken.toString(UTF_8);
  }

  private void awaitShown(String text) throws Exception {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(10);
    while (!shown().equals(text) && System.nanoTime() < deadline) {
      Thread.yield();
    }
    assertThat(shown()).isEqualTo(text);
  }

  private FutureTask<TerminalInput> waitingRead() {
    var read = new FutureTask<>(() -> terminal.read(1, FOREVER));
    reader = new Thread(read);
    reader.setDaemon(true);
    reader.start();
    while (reader.getState() == Thread.State.RUNNABLE && !Thread.currentThread().isInterrupted()) {
      Thread.yield();
    }
    assertThat(read).isNotDone();
    return read;
  }
}
