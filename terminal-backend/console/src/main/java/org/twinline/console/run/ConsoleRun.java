package org.twinline.console.run;

import java.io.InputStream;
import java.io.PrintStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import org.twinline.console.Registration;
import org.twinline.console.Run;
import org.twinline.console.device.Background;
import org.twinline.console.device.ConsoleDevice;
import org.twinline.console.streams.ErrorColor;
import org.twinline.console.streams.InputEditor;
import org.twinline.console.streams.SharedPrintStream;
import org.twinline.console.streams.StreamPrinter;
import org.twinline.console.streams.SystemStreams;
import org.twinline.console.streams.WholeTextOutput;

/** A run of either kind of program. It ends exactly once, and leaves the console as it found it. */
final class ConsoleRun implements Run {
  private static final long GRACE_SECONDS = 2;

  /** What a shell reports for a program that was killed. */
  private static final int KILLED = 137;

  private final ConsoleDevice device;
  private final InputEditor editor;
  private final StreamPrinter printer;
  private final StateListeners listeners;
  private final Program program;
  private final SharedPrintStream out;
  private final SharedPrintStream err;
  private final CompletableFuture<Integer> finished = new CompletableFuture<>();
  private final CountDownLatch ended = new CountDownLatch(1);
  private final AtomicBoolean stopping = new AtomicBoolean();

  /** What to undo at the end, the latest first. */
  private final Deque<Registration> toUndo = new ArrayDeque<>();

  private volatile boolean cutOff;
  private volatile OptionalInt status = OptionalInt.empty();

  /** Takes a maker of the program, which is given what to call when its state may have changed. */
  ConsoleRun(
      ConsoleDevice device,
      InputEditor editor,
      StreamPrinter printer,
      Function<Runnable, Program> newProgram) {
    this.device = device;
    this.editor = editor;
    this.printer = printer;
    listeners = new StateListeners(device.callbacks(), this::state);
    program = newProgram.apply(listeners::tell);
    Consumer<String> sink = printer.sink(StreamPrinter.Writer.THIS_JVM, () -> cutOff);
    out = new SharedPrintStream(new WholeTextOutput(sink));
    err = new SharedPrintStream(new WholeTextOutput(ErrorColor.before(sink)));
  }

  void start() {
    undoAtEnd(device.interrupts().addLastResort(this::stop));
    undoAtEnd(device.onClose(this::close));
    program.start(this, this::exited);
  }

  private synchronized void undoAtEnd(Registration registration) {
    if (cutOff) {
      registration.close();
    } else {
      toUndo.push(registration);
    }
  }

  @Override
  public InputStream in() {
    return program.in();
  }

  @Override
  public PrintStream out() {
    return out;
  }

  @Override
  public PrintStream err() {
    return err;
  }

  @Override
  public synchronized void redirectSystemStreams() {
    if (!cutOff) {
      undoAtEnd(SystemStreams.redirect(in(), out, err)::restore);
    }
  }

  @Override
  public Run readOnlyWhenEnded() {
    undoAtEnd(() -> device.setReadOnly(true));
    return this;
  }

  @Override
  public State state() {
    if (status.isPresent()) {
      return State.ENDED;
    }
    return program.input().isWaiting() ? State.WAITING_FOR_INPUT : State.RUNNING;
  }

  @Override
  public Registration onStateChange(Consumer<State> listener) {
    return listeners.add(listener);
  }

  @Override
  public OptionalInt exitStatus() {
    return status;
  }

  @Override
  public CompletableFuture<Integer> finished() {
    return finished.copy();
  }

  @Override
  public void stop() {
    if (!cutOff && !stopping.getAndSet(true)) {
      Background.start("twinline-stop", this::stopWithinGrace);
    }
  }

  private void stopWithinGrace() {
    try {
      program.askToStop();
      if (ended.await(GRACE_SECONDS, TimeUnit.SECONDS)) {
        program.kill(); // A child may have outlived the process.
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      close();
    }
  }

  @Override
  public void close() {
    end(KILLED, program::kill);
  }

  private void exited(int exitStatus) {
    out.endText();
    err.endText();
    end(exitStatus, program::cutOff);
  }

  private void end(int exitStatus, Runnable first) {
    synchronized (this) {
      if (cutOff) {
        return;
      }
      cutOff = true;
      first.run();
      toUndo.forEach(Registration::close);
      toUndo.clear();
      program.input().end();
      editor.awaitEnding();
      if (!device.isClosed()) {
        device.screen().markEndOfRun(exitStatus);
        printer.endOutput(device::isCursorInsideRow);
      }
      status = OptionalInt.of(exitStatus);
    }
    ended.countDown();
    listeners.tell();
    finished.complete(exitStatus);
  }
}
