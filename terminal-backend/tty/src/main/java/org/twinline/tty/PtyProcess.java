package org.twinline.tty;

import com.sun.jna.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.twinline.readline.terminal.TerminalSize;

/**
 * A child process with a pty as its controlling terminal, on Linux or macOS.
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
  private static final int P_PID = 1;
  private static final int WEXITED = 4;
  private static final int SIGINFO_BYTES = 256;

  private final int pid;
  private final PtyPair pty;
  private final PtyOutput output;
  private final Optional<ProcessHandle> handle;
  private final CountDownLatch exited = new CountDownLatch(1);
  private final CompletableFuture<Process> exit = new CompletableFuture<>();
  private final Object reaping = new Object();
  private volatile int status;

  private PtyProcess(int pid, PtyPair pty) {
    this.pid = pid;
    this.pty = pty;
    this.output = new PtyOutput(pty.master());
    this.handle = ProcessHandle.of(pid);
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
    return output;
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
        pty.master().write(bytes, offset, length);
      }
    };
  }

  /** Changes the pty's size, which sends SIGWINCH to the foreground job. */
  public void resize(TerminalSize size) {
    pty.master().setSize(size);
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
      throw new IllegalThreadStateException("process " + pid + " has not exited");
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
    return pid;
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
    signal(LibC.SIGHUP);
    signal(LibC.SIGCONT);
  }

  /** Kills the child's process group. */
  @Override
  public Process destroyForcibly() {
    signal(LibC.SIGKILL);
    return this;
  }

  /** Frees the pty. A child that still runs is hung up, and killed if it outlasts a second. */
  @Override
  public void close() {
    destroy();
    pty.close();
    try {
      if (!waitFor(HANG_UP_SECONDS, TimeUnit.SECONDS)) {
        destroyForcibly().waitFor(HANG_UP_SECONDS, TimeUnit.SECONDS);
      }
    } catch (InterruptedException hurried) {
      destroyForcibly();
      Thread.currentThread().interrupt();
    }
  }

  private void signal(int number) {
    synchronized (reaping) {
      if (isAlive()) {
        LibC.call("kill", -pid, number);
      }
    }
  }

  /** Waits without reaping first, so that no signal can reach another owner of the same id. */
  private void reap() {
    int noWait = Platform.isMac() ? 0x20 : 0x1000000;
    LibC.call("waitid", P_PID, pid, new byte[SIGINFO_BYTES], WEXITED | noWait);
    synchronized (reaping) {
      int[] raw = new int[1];
      LibC.call("waitpid", pid, raw, 0);
      int signal = raw[0] & 0x7f;
      status = signal == 0 ? (raw[0] >> 8) & 0xff : 128 + signal;
      output.childExited();
      // Held until now, so that the output goes on while the child has no descriptor for its tty.
      pty.slave().close();
      exited.countDown();
    }
    exit.complete(this);
  }

  /**
   * How to start a child. By default it has 80x24 cells, and this process's folder and variables.
   */
  public static final class Builder {
    private final List<String> command;
    private final Map<String, String> environment = new HashMap<>(System.getenv());
    private Path directory = Path.of("");
    private TerminalSize size = TerminalSize.DEFAULT;

    private Builder(List<String> command) {
      if (command.isEmpty()) {
        throw new IllegalArgumentException("A child process needs a command");
      }
      this.command = List.copyOf(command);
      // These describe this process's terminal, and would override the pty's own size.
      environment.remove("COLUMNS");
      environment.remove("LINES");
      environment.put("TERM", "xterm-256color");
    }

    /** Sets the pty's first size. */
    public Builder size(TerminalSize size) {
      this.size = size;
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

    /** Sets one variable. {@code TERM} is {@code xterm-256color} at first. */
    public Builder variable(String name, String value) {
      if (name.isEmpty() || name.contains("=")) {
        throw new IllegalArgumentException("Not a variable's name: \"" + name + "\"");
      }
      environment.put(name, value);
      return this;
    }

    /**
     * Starts the child.
     *
     * @throws IOException with the cause, if the program or the folder is missing or not allowed
     */
    public PtyProcess start() throws IOException {
      PtyPair pty = PtyPair.open(Dialect.current(), size);
      int pid;
      try {
        pid = new Spawner(command, environment, directory).spawn(pty.slaveName());
      } catch (IOException | RuntimeException | LinkageError problem) {
        pty.close();
        throw problem;
      }
      var child = new PtyProcess(pid, pty);
      var reaper = new Thread(child::reap, "twinline-pty-" + pid);
      reaper.setDaemon(true);
      reaper.start();
      return child;
    }
  }
}
