package org.twinline.readline.internal.engine;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.Editor;
import org.twinline.readline.ReadResult;
import org.twinline.readline.terminal.PointMover;
import org.twinline.readline.terminal.Terminal;
import org.twinline.readline.trace.TraceListener;

/** Lets threads into the engine, under one lock: to read, to print, to edit and to close. */
public final class ReadLoop {
  /** What a rewrite of the open line is taken to keep in memory, in characters. */
  private static final int REWRITE_SIZE = 1024;

  private final Terminal terminal;
  private final TerminalLink link;
  private final ReadStack reads;
  private final CommandCycle cycle;
  private final Editor editor;
  private final Tracer tracer;
  private final Failures failures;
  private final LongSupplier clock;
  private final EngineLock lock;
  private final TerminalClaim claim;
  private final InputPump pump;

  /** The outermost read, from its start until its result is handed over. */
  private @Nullable Outcome current;

  private static final class Outcome {
    final @Nullable Consumer<ReadResult> callback;
    final Runnable giveKeyboardBack;
    final Thread reader = Thread.currentThread();
    volatile @Nullable ReadResult result;

    Outcome(@Nullable Consumer<ReadResult> callback, Runnable giveKeyboardBack) {
      this.callback = callback;
      this.giveKeyboardBack = giveKeyboardBack;
    }

    boolean hasResult() {
      return result != null;
    }
  }

  ReadLoop(
      Terminal terminal,
      TerminalLink link,
      ReadStack reads,
      CommandCycle cycle,
      Editor editor,
      Tracer tracer,
      Failures failures,
      LongSupplier clock) {
    this.terminal = terminal;
    this.link = link;
    this.reads = reads;
    this.cycle = cycle;
    this.editor = editor;
    this.tracer = tracer;
    this.failures = failures;
    this.clock = clock;
    var engineLock =
        new EngineLock(
            link,
            () -> {
              if (link.catchUpWithScreen()) {
                cycle.changed();
              }
            });
    lock = engineLock;
    pump = new InputPump(terminal, link, reads, cycle, lock);
    claim = new TerminalClaim(terminal, () -> engineLock.isHeld() || link.isLent());
  }

  public Editor editor() {
    return editor;
  }

  public ReadResult read(ReadOptions options) {
    if (lock.isHeld() && reads.isReading()) {
      return readNested(options);
    }
    Outcome outcome = open(options, null);
    try {
      return pumpToEnd(outcome);
    } finally {
      lock.runAlways(this::release);
    }
  }

  /** Other threads can print, edit and cancel while a command waits for its own line. */
  private ReadResult readNested(ReadOptions options) {
    var outcome = new Outcome(null, () -> {});
    var ended = new CompletableFuture<ReadResult>();
    boolean pumpedByOther =
        current != null && current.callback == null && !current.reader.equals(outcome.reader);
    reads.begin(
        options,
        result -> {
          outcome.result = result;
          ended.complete(result);
        });
    lock.runReleased(
        () -> {
          if (pumpedByOther) {
            terminal.wake();
            ended.join();
          } else {
            pumpToEnd(outcome);
          }
        });
    return ended.join();
  }

  private ReadResult pumpToEnd(Outcome outcome) {
    ReadResult result = outcome.result;
    for (; result == null; result = outcome.result) {
      pump.step(outcome::hasResult, true);
    }
    return result;
  }

  public void start(ReadOptions options, Consumer<ReadResult> then) {
    open(options, then);
  }

  private Outcome open(ReadOptions options, @Nullable Consumer<ReadResult> then) {
    var outcome = new Outcome(then, terminal.sharing().claimKeyboard());
    try {
      lock.run(() -> begin(options, outcome));
      return outcome;
    } catch (RuntimeException | Error failure) {
      lock.runAlways(
          () -> {
            if (outcome.equals(current)) {
              release();
            } else {
              outcome.giveKeyboardBack.run();
            }
          });
      throw failure;
    }
  }

  public void processInput() {
    while (true) {
      Outcome outcome = lock.call(() -> Optional.ofNullable(current)).orElse(null);
      if (outcome == null || outcome.callback == null) {
        return;
      }
      ReadResult result = outcome.result;
      if (result != null) {
        lock.run(this::release);
        outcome.callback.accept(result);
      } else if (!pump.step(outcome::hasResult, false)) {
        return;
      }
    }
  }

  public Optional<Duration> nextDeadline() {
    return lock.call(
        () ->
            current != null && current.result != null
                ? Optional.of(Duration.ZERO)
                : pump.nextDeadline());
  }

  private void begin(ReadOptions options, Outcome outcome) {
    if (current != null) {
      throw new IllegalStateException("Another read is in progress");
    }
    if (link.isClosed()) {
      current = outcome;
      outcome.result = new ReadResult.Cancelled("");
      return;
    }
    claim.take();
    current = outcome;
    if (!terminal.isInteractive()) {
      pump.beginPlain(new PlainLine(options, clock), result -> complete(outcome, result));
    } else {
      reads.prepare(terminal.size(), terminal.specialKeys());
      link.take(new Pointer());
      reads.adoptTerminal(
          terminal.echoes(),
          options.prompt.isEmpty() ? terminal.queryCursorColumn() : terminal.cursorColumn());
      reads.begin(options, result -> complete(outcome, result));
    }
  }

  private void complete(Outcome outcome, ReadResult result) {
    try {
      link.giveBack();
    } finally {
      claim.release();
      outcome.result = result;
    }
  }

  /** Lets the next read start. After an exception, this one is still going and must be ended. */
  private void release() {
    Outcome ended = current;
    try {
      pump.endAll(ReadResult.Cancelled::new);
      link.giveBack();
    } finally {
      current = null;
      claim.release();
      if (ended != null) {
        ended.giveKeyboardBack.run();
      }
    }
  }

  /** Takes clicks and drags from the UI thread, which must not wait for the lock. */
  private final class Pointer implements PointMover {
    @Override
    public void moveBy(int rows, int columns) {
      lock.post(() -> cycle.movePointBy(rows, columns));
      terminal.wake();
    }

    @Override
    public void select(int anchorRows, int anchorColumns, int rows, int columns) {
      lock.post(() -> cycle.select(anchorRows, anchorColumns, rows, columns));
      terminal.wake();
    }
  }

  public void print(String text) {
    lock.submit(() -> cycle.print(text), text.length());
  }

  public void rewriteOpenLine(UnaryOperator<String> rewrite) {
    lock.submit(
        () -> {
          if (!reads.isReading()) {
            cycle.setSize(terminal.size());
          }
          cycle.rewriteOpenLine(rewrite);
        },
        REWRITE_SIZE);
  }

  public void edit(Consumer<Editor> action) {
    submitAndWake(() -> cycle.edit(action));
  }

  /** Like {@link #edit}, but never waits, and leaves the action to the next thread that enters. */
  public void post(Consumer<Editor> action) {
    lock.post(() -> cycle.edit(action));
    terminal.wake();
  }

  /** Runs a line handler outside the lock, and reports what it throws. */
  public void handle(String line, Consumer<String> handler) {
    try {
      handler.accept(line);
    } catch (Throwable failure) {
      lock.submit(
          () -> {
            failures.report("line handler", failure);
            cycle.changed();
          },
          0);
    }
  }

  /** Reports what has ended a loop of reads. */
  public void reportFatal(Throwable failure) {
    failures.reportFatal(failure);
  }

  public void addTraceListener(TraceListener listener) {
    lock.submit(() -> tracer.add(listener), 0);
  }

  public void removeTraceListener(TraceListener listener) {
    lock.submit(() -> tracer.remove(listener), 0);
  }

  public void cancel() {
    submitAndWake(() -> pump.endAll(ReadResult.Cancelled::new));
  }

  public void close() {
    link.markClosed();
    terminal.desktop().ifPresent(desktop -> desktop.setKeyBindings(null));
    var closing =
        new Closing(terminal, link, () -> lock.run(() -> pump.endAll(ReadResult.Cancelled::new)));
    if (lock.isHeld()) {
      closing.fromCommand();
    } else {
      closing.fromOutside();
    }
  }

  private void submitAndWake(Runnable task) {
    lock.submit(task, 0);
    terminal.wake();
  }
}
