package org.twinline.tty.internal.windows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.InterruptedIOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.twinline.readline.terminal.TerminalSize;
import org.twinline.tty.internal.child.PtyChild;
import org.twinline.tty.internal.child.WindowSize;

/**
 * What Wine cannot show: a pseudoconsole that resizes, and that waits for its output to be read.
 */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ConPtyChildTest {
  private static final int FRAME_BLOCKS = 1000;
  private static final int BLOCK = 1000;

  private final FakePseudoconsole console = new FakePseudoconsole();
  private final PtyChild child = ConPtyChild.on(console);

  @AfterEach
  void close() {
    child.close();
  }

  @Test
  void closingWithOutputUnreadReturnsAndClosesTheConsole() throws Exception {
    child.resize(WindowSize.of(new TerminalSize(100, 30)));
    assertThat(console.size.get()).isEqualTo(new TerminalSize(100, 30));
    child.close();
    assertThat(console.closed.get()).isTrue();
    assertThat(child.output().read()).isEqualTo(-1);
  }

  @Test
  void theStatusComesBeforeTheOutputIsReadAndTheOutputIsWhole() throws Exception {
    assertThat(child.awaitExit()).isEqualTo(7);
    assertThat(child.output().readAllBytes()).hasSize(FRAME_BLOCKS * BLOCK);
  }

  @Test
  void aReadCanBeInterrupted() {
    Thread.currentThread().interrupt();
    assertThatExceptionOfType(InterruptedIOException.class).isThrownBy(child.output()::read);
    assertThat(Thread.interrupted()).isTrue();
  }

  /** Answers a resize or a close with a large frame, and returns only when that has been read. */
  private static final class FakePseudoconsole implements Pseudoconsole {
    final CompletableFuture<TerminalSize> size = new CompletableFuture<>();
    final CompletableFuture<Boolean> closed = new CompletableFuture<>();
    private final Semaphore written = new Semaphore(0);
    private final Semaphore taken = new Semaphore(0);

    private void sendFrame() {
      written.release(FRAME_BLOCKS);
      taken.acquireUninterruptibly(FRAME_BLOCKS);
    }

    @Override
    public int read(byte[] bytes) {
      written.acquireUninterruptibly();
      int count = closed.isDone() ? -1 : BLOCK;
      taken.release();
      return count;
    }

    @Override
    public void resize(TerminalSize wanted) {
      size.complete(wanted);
      sendFrame();
    }

    @Override
    public void close() {
      sendFrame();
      closed.complete(true);
      written.release();
    }

    @Override
    public int awaitExit() {
      return 7;
    }

    @Override
    public long pid() {
      return 1;
    }

    @Override
    public void write(byte[] bytes) {}

    @Override
    public void terminate() {}
  }
}
