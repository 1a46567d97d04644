package org.twinline.tty;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.twinline.readline.terminal.Terminal;
import org.twinline.readline.terminal.TerminalSize;
import org.twinline.tty.internal.child.ChildEnvironment;
import org.twinline.tty.internal.child.Launch;
import org.twinline.tty.internal.child.PtyChild;
import org.twinline.tty.internal.child.WindowSize;
import org.twinline.tty.internal.driver.LocaleCharset;
import org.twinline.tty.internal.driver.Platform;
import org.twinline.tty.internal.driver.Threads;
import org.twinline.tty.internal.posix.PosixChild;
import org.twinline.tty.internal.windows.ConPtyChild;

/**
 * A child process with a pty as its controlling terminal. On Windows, the pty is a pseudoconsole
 * (ConPTY).
 *
 * <pre>{@code
 * try (var child = PtyProcess.builder("top").size(new TerminalSize(100, 30)).start()) {
 *   child.getInputStream().transferTo(screen);
 * }
 * }</pre>
 *
 * <p>The exit status of a child that a signal ended is 128 plus the signal's number.
 */
public final class PtyProcess extends Process implements AutoCloseable {
  private static final int HANG_UP_SECONDS = 1;

  private final PtyChild child;
  private final Optional<ProcessHandle> handle;
  private final CountDownLatch exited = new CountDownLatch(1);
  private final CompletableFuture<Process> exit = new CompletableFuture<>();
  private volatile WindowSize window;
  private volatile int status;

  private PtyProcess(PtyChild child, WindowSize window) {
    this.window = window;
    this.child = child;
    this.handle = ProcessHandle.of(child.pid());
  }

  /** Describes a child by its program and arguments. No shell reads them. */
  public static Builder builder(String... command) {
    return builder(List.of(command));
  }

  /** Describes a child by its program and arguments. No shell reads them. */
  public static Builder builder(List<String> command) {
    return new Builder(command);
  }

  /** Returns the screen's bytes: output, errors and echo. They end after the child has. */
  @Override
  public InputStream getInputStream() {
    return child.output();
  }

  /** Returns an empty stream, for errors go to the screen too. */
  @Override
  public InputStream getErrorStream() {
    return InputStream.nullInputStream();
  }

  /**
   * Returns the keyboard, unbuffered. A write blocks while the pty's queue is full. Closing it does
   * nothing: a terminal ends input with Ctrl-D.
   */
  @Override
  public OutputStream getOutputStream() {
    return new OutputStream() {
      @Override
      public void write(int key) throws IOException {
        write(new byte[] {(byte) key}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        child.type(bytes, offset, length);
      }
    };
  }

  /** Changes the pty's size, which sends SIGWINCH to the foreground job. */
  public void resize(TerminalSize size) {
    child.resize(window.withCells(size));
  }

  /**
   * Changes the pty's size, and the size of a cell in pixels.
   *
   * @see Builder#cellSize
   */
  public void resize(TerminalSize size, int cellWidth, int cellHeight) {
    window = new WindowSize(size, cellWidth, cellHeight);
    resize(size);
  }

  @Override
  public int waitFor() throws InterruptedException {
    exited.await();
    return status;
  }

  @Override
  public boolean waitFor(long timeout, TimeUnit unit) throws InterruptedException {
    return exited.await(timeout, unit);
  }

  @Override
  public int exitValue() {
    if (isAlive()) {
      throw new IllegalThreadStateException("process " + pid() + " has not exited");
    }
    return status;
  }

  @Override
  public boolean isAlive() {
    return exited.getCount() > 0;
  }

  @Override
  public CompletableFuture<Process> onExit() {
    return exit.copy();
  }

  @Override
  public long pid() {
    return child.pid();
  }

  @Override
  public ProcessHandle toHandle() {
    return handle.orElseGet(super::toHandle);
  }

  @Override
  public boolean supportsNormalTermination() {
    return true;
  }

  /** Hangs the child's process group up, as closing a terminal's window does. */
  @Override
  public void destroy() {
    child.hangUp();
  }

  /** Kills the child's process group, or on Windows the child and its descendants. */
  @Override
  public Process destroyForcibly() {
    child.kill();
    return this;
  }

  /** Frees the pty. A child that still runs is hung up, and killed if it outlasts a second. */
  @Override
  public void close() {
    destroy();
    child.close();
    try {
      if (!waitFor(HANG_UP_SECONDS, TimeUnit.SECONDS)) {
        destroyForcibly().waitFor(HANG_UP_SECONDS, TimeUnit.SECONDS);
      }
    } catch (InterruptedException hurried) {
      destroyForcibly();
      Thread.currentThread().interrupt();
    }
  }

  private void awaitExit() {
    status = child.awaitExit();
    exited.countDown();
    exit.complete(this);
  }

  /**
   * How to start a child. By default it has 80x24 cells, and this process's folder and variables.
   */
  public static final class Builder {
    private final List<String> command;
    private final Map<String, String> environment = ChildEnvironment.inherited();
    private Path directory = Path.of("");
    private WindowSize window = WindowSize.of(TerminalSize.DEFAULT);

    private Builder(List<String> command) {
      if (command.isEmpty()) {
        throw new IllegalArgumentException("A child process needs a command");
      }
      this.command = List.copyOf(command);
    }

    /** Sets the pty's first size. */
    public Builder size(TerminalSize size) {
      window = window.withCells(size);
      return this;
    }

    /**
     * Sets the size of a cell in pixels, by which programs scale pictures. It is 0 by 0 at first,
     * which means unknown. A Windows pseudoconsole has no pixels.
     */
    public Builder cellSize(int width, int height) {
      window = new WindowSize(window.cells(), width, height);
      return this;
    }

    /** Sets the working folder. */
    public Builder directory(Path directory) {
      this.directory = directory;
      return this;
    }

    /** Replaces all variables, {@code TERM} too. The program is looked up in their {@code PATH}. */
    public Builder environment(Map<String, String> variables) {
      environment.clear();
      variables.forEach(this::variable);
      return this;
    }

    /**
     * Sets one variable. At first {@code TERM} is {@code xterm-256color}, {@code COLORTERM} is
     * {@code truecolor}, and the variables that describe this process's own terminal are left out.
     */
    public Builder variable(String name, String value) {
      if (!ChildEnvironment.isName(name)) {
        throw new IllegalArgumentException("Not a variable's name: \"" + name + "\"");
      }
      environment.put(name, value);
      return this;
    }

    /** Gives the child a terminal's size and type, and returns the encoding that the child uses. */
    Charset adaptTo(Terminal terminal) {
      size(terminal.size());
      ChildEnvironment.describe(terminal, environment);
      return Platform.isWindows() ? StandardCharsets.UTF_8 : LocaleCharset.of(environment);
    }

    /**
     * Starts the child.
     *
     * @throws IOException with the cause, if the program or the folder is missing or not allowed
     */
    public PtyProcess start() throws IOException {
      var launch = new Launch(command, environment, directory, window);
      launch.check();
      PtyChild child;
      try {
        child = Platform.isWindows() ? ConPtyChild.start(launch) : PosixChild.start(launch);
      } catch (LinkageError problem) {
        throw launch.failure("cannot load native code: " + problem.getMessage(), problem);
      }
      var process = new PtyProcess(child, window);
      Threads.startDaemon("twinline-pty-" + child.pid(), process::awaitExit);
      return process;
    }
  }
}
