package org.twinline.tty.internal.posix;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.twinline.tty.internal.driver.Threads;
import org.twinline.tty.internal.driver.TtyDevice;

/** Input and output on a Unix system, with native code or without. */
public abstract class PosixDevice implements TtyDevice {
  private static final int STEP_MILLIS = 5;
  private static final int S_IFMT = 0170000;
  private static final int S_IFIFO = 0010000;
  private static final int S_IFSOCK = 0140000;

  private final boolean interactive;
  private final boolean bothTtys;
  private final Charset charset;

  PosixDevice(boolean inputIsTty, boolean outputIsTty, Charset charset) {
    this.bothTtys = inputIsTty && outputIsTty;
    // What goes into a pipe may reach the screen. What goes into a file does not.
    this.interactive = bothTtys || (inputIsTty && standardOutputIsPipe());
    this.charset = charset;
  }

  /** Some shells join the commands of a pipeline with sockets. */
  private static boolean standardOutputIsPipe() {
    try {
      int kind = (Integer) Files.getAttribute(Path.of("/dev/fd/1"), "unix:mode") & S_IFMT;
      return kind == S_IFIFO || kind == S_IFSOCK;
    } catch (IOException | UnsupportedOperationException unknown) {
      return false;
    }
  }

  /** Returns whether a read of the tty would return at once, judged without {@code poll}. */
  abstract boolean wouldNotBlock();

  /** Looks again and again, until the tty has input or the time has passed. */
  final boolean awaitWithoutPoll(int millis) {
    long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
    while (!wouldNotBlock()) {
      long left = TimeUnit.NANOSECONDS.toMillis(deadline - System.nanoTime());
      if (left <= 0) {
        return false;
      }
      Threads.pause(Math.min(left, STEP_MILLIS));
    }
    return true;
  }

  @Override
  public final boolean isInteractive() {
    return interactive;
  }

  @Override
  public final boolean carriesQueries() {
    return bothTtys;
  }

  @Override
  public final boolean hasJobControl() {
    return true;
  }

  @Override
  public final Charset inputCharset() {
    return charset;
  }

  @Override
  public final Charset outputCharset() {
    return charset;
  }
}
