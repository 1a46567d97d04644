package org.twinline.tty.internal.driver;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.terminal.TerminalInput.Signal;
import org.twinline.readline.terminal.TerminalSize;

/** The driver on standard input and output, with the process's signals and its exit. */
public final class SystemTerminal extends DeviceTerminal {
  private final TtyDevice device;
  private final SignalTrap interrupt = new SignalTrap("INT", new Reaction("INT"));
  private final SignalTrap stop = new SignalTrap("TSTP", new Reaction("TSTP"));
  private final SignalTrap resume = new SignalTrap("CONT", new Reaction("CONT"));
  private final SignalTrap resize = new SignalTrap("WINCH", new Reaction("WINCH"));
  private final Thread exitHook = new Thread(new Reaction("EXIT"), "twinline-tty-exit");
  private volatile @Nullable Runnable interruptHandler;
  private volatile @Nullable CompletableFuture<Boolean> stopped;
  private String resetSequence = "";
  private boolean hooked;
  private boolean finished;

  private SystemTerminal(TtyDevice device, String type) {
    super(device, type, sizeFromEnvironment());
    this.device = device;
  }

  /** Opens the terminal of the type that {@code TERM} names. */
  public static SystemTerminal open(TtyDevice device) {
    String type = System.getenv("TERM");
    return open(device, type == null || type.isEmpty() ? "dumb" : type);
  }

  /** Opens a terminal whose type the system fixes. */
  public static SystemTerminal open(TtyDevice device, String type) {
    var terminal = new SystemTerminal(device, type);
    if (device.hasChangedOutput()) {
      terminal.hookExit();
    }
    return terminal;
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
  boolean receivesSignals() {
    return true;
  }

  @Override
  public void enterRawMode(String resetSequence) {
    if (!isInteractive()) {
      return;
    }
    // In the background, the modes are the shell's own, and not the ones to go back to.
    device.awaitForeground();
    synchronized (this) {
      if (!finished && hookExit()) {
        this.resetSequence = resetSequence;
        setTraps(true);
        super.enterRawMode(resetSequence);
      }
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

  @Override
  public @Nullable Runnable interruptHandler() {
    return interruptHandler;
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

  private void windowChanged() {
    resized();
    resize.passOn();
  }

  private void continued() {
    CompletableFuture<Boolean> waiter = stopped;
    if (waiter != null) {
      waiter.complete(true);
    } else if (isRaw()) {
      // SIGSTOP cannot be caught, and the shell has had the tty since.
      applyRawModes();
      resized();
    }
    resume.passOn();
  }

  @Override
  public void suspend() {
    if (!device.hasJobControl()) {
      return;
    }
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
    device.awaitForeground();
    device.sizeChanged();
    if (!size().equals(before)) {
      post(Signal.RESIZE);
    }
  }

  /** Returns false if the JVM is already ending. */
  private synchronized boolean hookExit() {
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

  /** Forbids raw mode from now on, and returns what the screen must still be sent. */
  private synchronized String finish() {
    String reset = isRaw() && !finished ? resetSequence : "";
    finished = true;
    return reset;
  }

  private void exit() {
    String reset = finish();
    leaveRawMode();
    writeWithoutBlocking(reset);
    device.restoreOutput();
  }

  @Override
  public void close() {
    interruptHandler = null;
    String reset = finish();
    super.close();
    writeWithoutBlocking(reset);
    device.restoreOutput();
    unhookExit();
  }

  /** A process has one terminal however often it is opened, and two editors must not share it. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SystemTerminal;
  }

  @Override
  public int hashCode() {
    return SystemTerminal.class.hashCode();
  }

  private synchronized void unhookExit() {
    try {
      if (hooked) {
        Runtime.getRuntime().removeShutdownHook(exitHook);
      }
    } catch (IllegalStateException ending) {
      hooked = false;
    }
  }

  /** What a signal or the JVM's exit sets off. Five lambdas would delay the first prompt more. */
  private final class Reaction implements Runnable {
    private final String event;

    Reaction(String event) {
      this.event = event;
    }

    @Override
    public void run() {
      switch (event) {
        case "INT" -> interrupted();
        case "TSTP" -> post(Signal.SUSPEND);
        case "CONT" -> continued();
        case "WINCH" -> windowChanged();
        default -> exit();
      }
    }
  }
}
