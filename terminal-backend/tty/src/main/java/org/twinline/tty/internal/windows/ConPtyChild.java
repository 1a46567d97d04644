package org.twinline.tty.internal.windows;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.terminal.TerminalSize;
import org.twinline.tty.internal.child.Launch;
import org.twinline.tty.internal.child.PtyChild;
import org.twinline.tty.internal.child.WindowSize;
import org.twinline.tty.internal.driver.Threads;

/**
 * A child on a pseudoconsole. Resizing and closing one can wait for its output to be read, so one
 * thread of ours makes those calls, and another reads. No caller waits for either.
 */
public final class ConPtyChild implements PtyChild {
  private final Pseudoconsole console;
  private final ConPtyOutput output = new ConPtyOutput();
  private final Semaphore requests = new Semaphore(0);
  private final AtomicReference<@Nullable TerminalSize> wantedSize = new AtomicReference<>();
  private volatile boolean closing;

  private ConPtyChild(Pseudoconsole console) {
    this.console = console;
  }

  /** Opens a pseudoconsole and starts the child on it. */
  public static PtyChild start(Launch launch) throws IOException {
    try {
      return on(NativePseudoconsole.start(launch));
    } catch (IOException problem) {
      throw launch.failure(String.valueOf(problem.getMessage()), problem);
    }
  }

  static PtyChild on(Pseudoconsole console) {
    var child = new ConPtyChild(console);
    Threads.startDaemon("twinline-pty-output", () -> child.output.drain(console));
    Threads.startDaemon("twinline-pty-control", child::control);
    return child;
  }

  private void control() {
    while (!closing) {
      requests.acquireUninterruptibly();
      TerminalSize size = wantedSize.getAndSet(null);
      if (size != null) {
        console.resize(size);
      }
    }
    console.close();
  }

  @Override
  public long pid() {
    return console.pid();
  }

  @Override
  public InputStream output() {
    return output;
  }

  @Override
  public void type(byte[] bytes, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    console.write(Arrays.copyOfRange(bytes, offset, offset + length));
  }

  @Override
  public void resize(WindowSize size) {
    wantedSize.set(size.cells());
    requests.release();
  }

  @Override
  public void hangUp() {
    closing = true;
    requests.release();
  }

  @Override
  public void kill() {
    console.terminate();
  }

  @Override
  public int awaitExit() {
    int status = console.awaitExit();
    hangUp(); // The output ends only when the console is closed.
    return status;
  }

  @Override
  public void close() {
    output.close();
    hangUp();
  }
}
