package org.twinline.tty;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.terminal.TerminalInput.Signal;
import org.twinline.readline.terminal.TerminalSize;

/** The tty driver on standard input and output, with the process's signals and its exit. */
final class SystemTerminal extends DeviceTerminal {
  /** How long the exit waits for a terminal whose output is stopped. */
  private static final int FAREWELL_MILLIS = 500;

  private final Device in;
  private final Trap interrupt = new Trap("INT", this::interrupted);
  private final Trap stop = new Trap("TSTP", () -> post(Signal.SUSPEND));
  private final Trap resume = new Trap("CONT", this::continued);
  private final Trap resize = new Trap("WINCH", this::resized);
  private final Thread exitHook = new Thread(this::exit, "twinline-tty-exit");
  private volatile @Nullable Runnable interruptHandler;
  private volatile @Nullable CompletableFuture<Boolean> stopped;
  private String farewell = "";
  private boolean hooked;
  private boolean finished;

  SystemTerminal(Dialect dialect) {
    this(Device.standardInput(dialect), Device.standardOutput(dialect));
  }

  private SystemTerminal(Device in, Device out) {
    super(in, out, typeFromEnvironment(), sizeFromEnvironment());
    this.in = in;
  }

  private static String typeFromEnvironment() {
    String type = System.getenv("TERM");
    return type == null || type.isEmpty() ? "dumb" : type;
  }

  private static TerminalSize sizeFromEnvironment() {
    return new TerminalSize(
        side("COLUMNS", TerminalSize.DEFAULT.columns()),
        side("LINES", TerminalSize.DEFAULT.rows()));
  }

  private static int side(String variable, int otherwise) {
    String text = System.getenv(variable);
    try {
      int side = text == null ? 0 : Short.parseShort(text);
      return side > 0 ? side : otherwise;
    } catch (NumberFormatException notANumber) {
      return otherwise;
    }
  }

  @Override
  public boolean reflowsOnResize() {
    return reflows(type(), System.getenv("XTERM_VERSION") != null);
  }

  /** No terminal says whether it reflows. These are the ones in use that do not. */
  static boolean reflows(String type, boolean startedByXterm) {
    return !(type.equals("linux")
        || type.startsWith("vt")
        || (startedByXterm && type.startsWith("xterm")));
  }

  @Override
  public boolean isInheritedByChildren() {
    return true;
  }

  @Override
  boolean hearsKernel() {
    return true;
  }

  @Override
  public synchronized void enterRawMode(String farewell) {
    if (!isInteractive()) {
      return;
    }
    // In the background, the modes are the shell's own, and not the ones to go back to.
    in.awaitForeground();
    if (!finished && hookExit()) {
      this.farewell = farewell;
      setTraps(true);
      super.enterRawMode(farewell);
    }
  }

  @Override
  public synchronized void leaveRawMode() {
    super.leaveRawMode();
    setTraps(false);
  }

  @Override
  public synchronized void setInterruptHandler(@Nullable Runnable handler) {
    interruptHandler = finished ? null : handler;
    setTraps(isRaw());
  }

  private void setTraps(boolean raw) {
    interrupt.setCatching(raw || interruptHandler != null);
    stop.setCatching(raw);
    resume.setCatching(raw);
    resize.setCatching(!finished && hooked);
  }

  private void interrupted() {
    Runnable handler = interruptHandler;
    if (isRaw() || handler == null) {
      post(Signal.INTERRUPT);
    } else {
      handler.run();
    }
  }

  private void resized() {
    post(Signal.RESIZE);
    resize.passOn();
  }

  private void continued() {
    CompletableFuture<Boolean> waiter = stopped;
    if (waiter != null) {
      waiter.complete(true);
    } else if (isRaw()) {
      // SIGSTOP cannot be caught, and the shell has had the tty since.
      applyRawModes();
      post(Signal.RESIZE);
    }
    resume.passOn();
  }

  @Override
  public void suspend() {
    if (!stop.hadDefaultAction()) {
      stop.passOn();
      return;
    }
    TerminalSize before = size();
    var continued = new CompletableFuture<Boolean>();
    stopped = continued;
    resume.setCatching(true);
    try {
      // The shell stops with the rest of the job, so it ends only when the job goes on, or at once
      // where there is no job control.
      Process sender = new ProcessBuilder("/bin/sh", "-c", "kill -s TSTP 0").start();
      CompletableFuture.anyOf(continued, sender.onExit()).join();
      sender.destroyForcibly();
    } catch (IOException problem) {
      throw new UncheckedIOException("cannot suspend: " + problem.getMessage(), problem);
    } finally {
      stopped = null;
      resume.setCatching(false);
    }
    in.awaitForeground();
    if (!size().equals(before)) {
      post(Signal.RESIZE);
    }
  }

  /** Returns false if the JVM is already ending. */
  private boolean hookExit() {
    try {
      if (!hooked) {
        Runtime.getRuntime().addShutdownHook(exitHook);
        hooked = true;
      }
      return true;
    } catch (IllegalStateException ending) {
      return false;
    }
  }

  private void exit() {
    byte[] last;
    synchronized (this) {
      finished = true;
      last = isRaw() ? farewell.getBytes(UTF_8) : new byte[0];
      leaveRawMode();
    }
    var writer = new Thread(() -> write(last, 0, last.length), "twinline-tty-farewell");
    writer.setDaemon(true);
    writer.start();
    try {
      writer.join(FAREWELL_MILLIS);
    } catch (InterruptedException hurried) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public synchronized void close() {
    finished = true;
    interruptHandler = null;
    super.close();
    try {
      if (hooked) {
        Runtime.getRuntime().removeShutdownHook(exitHook);
      }
    } catch (IllegalStateException ending) {
      hooked = false;
    }
  }
}
