package org.twinline.readline.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.twinline.readline.Readline;

@Timeout(60)
class StalledTerminalTest {
  private static final String LINE = "x".repeat(9999);

  private final PipedOutputStream keys = new PipedOutputStream();
  private final Peer peer = new Peer();
  private final AtomicInteger printed = new AtomicInteger();

  /** Takes nothing until it is told to. Like a file's stream, it ignores closing and interrupts. */
  private static final class Peer extends OutputStream {
    final CountDownLatch stalled = new CountDownLatch(1);
    final Semaphore reading = new Semaphore(0);
    final ByteArrayOutputStream received = new ByteArrayOutputStream();

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) {
      stalled.countDown();
      reading.acquireUninterruptibly();
      reading.release();
      received.write(bytes, offset, length);
    }

    @Override
    public void write(int b) {
      write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public synchronized void close() {}
  }

  @AfterEach
  void letThreadsGo() {
    peer.reading.release();
  }

  private Readline open(OutputStream out) throws IOException {
    var terminal =
        StreamTerminal.open(new PipedInputStream(keys), out, "xterm", TerminalSize.DEFAULT);
    return Readline.builder(terminal).withoutInputrc().open();
  }

  private Thread printer(Readline readline) {
    var thread =
        new Thread(
            () -> {
              for (int i = 0; i < 500; i++) {
                readline.println(LINE);
                printed.incrementAndGet();
              }
            });
    thread.start();
    return thread;
  }

  @Test
  void printersBlockUntilThePeerReadsAndLoseNothing() throws Exception {
    Readline readline = open(peer);
    List<Thread> printers = IntStream.range(0, 3).mapToObj(i -> printer(readline)).toList();
    peer.stalled.await();
    printers.get(2).interrupt();
    printers.get(1).join(1000);
    assertThat(printed.get()).isLessThan(10);
    peer.reading.release();
    for (Thread printer : printers) {
      printer.join();
    }
    readline.close();
    assertThat(peer.received.toString(UTF_8).lines()).hasSize(1500).containsOnly(LINE);
  }

  @Test
  void closeReturnsThoughAWriteNeverDoes() throws Exception {
    Readline readline = open(peer);
    CompletableFuture<Void> reading = readline.onLine("> ", line -> {});
    peer.stalled.await();
    Thread blocked = printer(readline);
    readline.close();
    blocked.join();
    peer.reading.release();
    reading.get();
  }

  @Test
  void closeEndsAWriteToAPipeAndLeavesItsThreadUninterrupted() throws Exception {
    var screen = new PipedInputStream();
    Readline readline = open(new PipedOutputStream(screen));
    var interrupted = new CompletableFuture<Boolean>();
    new Thread(
            () -> {
              readline.println(LINE);
              interrupted.complete(Thread.interrupted());
            })
        .start();
    assertThat(screen.read()).isEqualTo('x');
    readline.close();
    assertThat(interrupted.get()).isFalse();
  }

  @Test
  void aSlowCommandMayWaitForAThreadThatPrints() throws Exception {
    peer.reading.release();
    try (Readline readline = open(peer)) {
      readline.edit(
          editor -> CompletableFuture.runAsync(() -> readline.print(LINE.repeat(100))).join());
    }
    assertThat(peer.received.size()).isEqualTo(100 * LINE.length());
  }
}
