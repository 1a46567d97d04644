package org.twinline.readline.internal.engine;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.terminal.Terminal;

/**
 * Closes a terminal after the editor's last output, or without it if the terminal takes none, as
 * when the peer does not read or the user has pressed Ctrl-S.
 */
final class Closing {
  /** How long to wait with no output going through. */
  private static final long PATIENCE_MILLIS = 1000;

  private final Terminal terminal;
  private final TerminalLink link;
  private final Runnable endReads;
  private final CountDownLatch ended = new CountDownLatch(1);
  private volatile @Nullable RuntimeException failure;

  /** Takes what ends the reads and writes the last output, which may block. */
  Closing(Terminal terminal, TerminalLink link, Runnable endReads) {
    this.terminal = terminal;
    this.link = link;
    this.endReads = endReads;
  }

  /** Returns even if a write never does. */
  void fromOutside() {
    inBackground(this::endReads);
    awaitEnd();
    terminal.close();
    throwFailure();
  }

  /** For the thread that holds the engine, which must write the last output itself. */
  void fromCommand() {
    inBackground(this::closeIfStalled);
    endReads();
    terminal.close();
    throwFailure();
  }

  private static void inBackground(Runnable work) {
    var thread = new Thread(work, "twinline-close");
    thread.setDaemon(true);
    thread.start();
  }

  private void endReads() {
    try {
      endReads.run();
    } catch (RuntimeException e) {
      failure = e;
    } finally {
      ended.countDown();
    }
  }

  private void throwFailure() {
    if (failure != null) {
      throw failure;
    }
  }

  private void closeIfStalled() {
    if (!awaitEnd()) {
      terminal.close();
    }
  }

  /** Waits for as long as output goes through, and returns whether the reads have ended. */
  private boolean awaitEnd() {
    boolean interrupted = Thread.interrupted();
    boolean done = false;
    try {
      for (long writes = -1; !done && writes != link.writeCount(); ) {
        writes = link.writeCount();
        done = ended.await(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
      }
    } catch (InterruptedException e) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return done;
  }
}
