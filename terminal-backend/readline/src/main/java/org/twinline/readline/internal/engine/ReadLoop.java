package org.twinline.readline.internal.engine;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.Editor;
import org.twinline.readline.ReadResult;
import org.twinline.readline.terminal.PointMover;
import org.twinline.readline.terminal.Terminal;
import org.twinline.readline.terminal.TerminalInput;
import org.twinline.readline.trace.TraceListener;

/** Carries bytes, signals and output between a terminal and an engine, under one lock. */
public final class ReadLoop {
  /** Inside a paste all the bytes are ours, so they can be read in blocks. */
  private static final int PASTE_BLOCK = 1 << 16;

  /** The longest single wait, which keeps milliseconds well inside a long. */
  private static final Duration LONGEST_WAIT = Duration.ofDays(1);

  private final Terminal terminal;
  private final TerminalLink link;
  private final ReadStack reads;
  private final CommandCycle cycle;
  private final Editor editor;
  private final Tracer tracer;
  private final Failures failures;
  private final LongSupplier clock;
  private final EngineLock lock;

  private @Nullable PlainLine plain;

  /** The outermost read, from its start until its result is handed over. */
  private @Nullable Outcome current;

  private static final class Outcome {
    final @Nullable Consumer<ReadResult> callback;
    volatile @Nullable ReadResult result;

    Outcome(@Nullable Consumer<ReadResult> callback) {
      this.callback = callback;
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
    lock = new EngineLock(link::flush);
  }

  public Editor editor() {
    return editor;
  }

  public ReadResult read(ReadOptions options) {
    var outcome = new Outcome(null);
    boolean nested = lock.isHeld() && reads.isReading();
    if (nested) {
      reads.begin(options, result -> outcome.result = result);
    } else {
      lock.run(() -> begin(options, outcome));
    }
    try {
      ReadResult result = outcome.result;
      for (; result == null; result = outcome.result) {
        pump(outcome, true);
      }
      return result;
    } finally {
      if (!nested) {
        lock.run(this::release);
      }
    }
  }

  public void start(ReadOptions options, Consumer<ReadResult> then) {
    lock.run(() -> begin(options, new Outcome(then)));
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
      } else if (!pump(outcome, false)) {
        return;
      }
    }
  }

  public Optional<Duration> nextDeadline() {
    return lock.call(
        () ->
            current != null && current.result != null
                ? Optional.of(Duration.ZERO)
                : plain != null ? plain.timeLeft() : reads.nextDeadline());
  }

  private void begin(ReadOptions options, Outcome outcome) {
    if (current != null) {
      throw new IllegalStateException("Another read is in progress");
    }
    if (link.isClosed()) {
      outcome.result = new ReadResult.Cancelled("");
    } else if (!terminal.isInteractive()) {
      plain = new PlainLine(options, clock);
    } else {
      reads.prepare(terminal.size(), terminal.specialKeys());
      link.take(new Pointer());
      reads.adoptTerminal(
          terminal.echoes(),
          options.prompt.isEmpty() ? terminal.queryCursorColumn() : terminal.cursorColumn());
      reads.begin(options, result -> complete(outcome, result));
    }
    current = outcome;
    link.flush();
  }

  private void complete(Outcome outcome, ReadResult result) {
    plain = null;
    try {
      link.giveBack();
    } finally {
      outcome.result = result;
    }
  }

  /** Lets the next read start. After an exception, this one is still going and must be ended. */
  private void release() {
    try {
      endAll(ReadResult.Cancelled::new);
    } finally {
      current = null;
    }
  }

  private void endAll(Function<String, ReadResult> ending) {
    if (plain != null && current != null) {
      complete(current, ending.apply(plain.unfinished()));
    }
    reads.endAll(ending);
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

  /** Takes one step of a read, and returns false if there was nothing to do. */
  private boolean pump(Outcome outcome, boolean mayWait) {
    try {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      int limit = lock.call(this::catchUp);
      if (limit == 0 || outcome.result != null) {
        return true;
      }
      TerminalInput input = link.takeDeferredSignal();
      input = input != null ? input : terminal.read(limit, 0);
      if (input == TerminalInput.Signal.NOTHING) {
        long millis = lock.call(this::idle);
        if (millis == 0 || !mayWait || outcome.result != null) {
          return millis == 0 || outcome.result != null;
        }
        input = terminal.read(limit, millis);
      }
      TerminalInput arrived = input;
      if (!lock.call(() -> acceptBurst(arrived, outcome))) {
        throw new InterruptedException();
      }
    } catch (InterruptedException e) {
      lock.run(() -> endAll(ReadResult.Cancelled::new));
      Thread.currentThread().interrupt();
    }
    return true;
  }

  /**
   * Accepts input, and then the keys that are there already for as long as nothing else is waiting.
   * Returns false if the thread was interrupted.
   */
  private boolean acceptBurst(TerminalInput first, Outcome outcome) {
    try {
      for (TerminalInput input = first; input != TerminalInput.Signal.NOTHING; ) {
        accept(input);
        if (outcome.result != null
            || reads.hasWork()
            || lock.isWanted()
            || link.hasDeferredSignal()) {
          break;
        }
        input = terminal.read(readLimit(), 0);
      }
      return true;
    } catch (InterruptedException e) {
      return false;
    }
  }

  /** Does the work that needs no input and returns 0, or returns how many bytes may be read. */
  private int catchUp() {
    if (reads.hasWork()) {
      reads.run();
      return 0;
    }
    return readLimit();
  }

  private int readLimit() {
    return reads.isPasting() ? PASTE_BLOCK : 1;
  }

  /** Runs what is due and returns 0, or returns how long to wait for input. */
  private long idle() {
    boolean ran = plain == null && cycle.idle();
    link.flush();

    Optional<Duration> deadline = plain != null ? plain.timeLeft() : reads.nextDeadline();
    if (plain != null && deadline.isPresent() && deadline.get().isZero()) {
      endAll(ReadResult.TimedOut::new);
    }
    if (ran || deadline.isEmpty()) {
      return ran ? 0 : Terminal.FOREVER;
    }
    return deadline.get().compareTo(LONGEST_WAIT) > 0
        ? LONGEST_WAIT.toMillis()
        : deadline.get().plusNanos(999_999).toMillis();
  }

  private void accept(TerminalInput input) {
    if (plain != null && current != null) {
      acceptPlain(input, plain, current);
    } else if (input instanceof TerminalInput.Bytes typed) {
      cycle.type(typed.bytes());
      reads.run();
      link.flushIfLong();
    } else if (input == TerminalInput.Signal.END) {
      reads.endAll(ReadResult.EndOfInput::new);
    } else if (input == TerminalInput.Signal.RESIZE) {
      cycle.resize(terminal.size(), terminal.reflowsOnResize());
    } else if (input == TerminalInput.Signal.INTERRUPT) {
      reads.interrupt();
    } else if (input == TerminalInput.Signal.SUSPEND) {
      reads.suspend(terminal::suspend);
    }
  }

  private void acceptPlain(TerminalInput input, PlainLine line, Outcome outcome) {
    ReadResult result = null;
    if (input instanceof TerminalInput.Bytes typed) {
      result = line.accept(typed.bytes()[0] & 0xff);
    } else if (input == TerminalInput.Signal.END) {
      result = line.end();
    } else if (input == TerminalInput.Signal.INTERRUPT) {
      result = new ReadResult.Interrupted(line.unfinished());
    }
    if (result instanceof ReadResult.Line accepted) {
      reads.remember(line.options(), accepted.text());
    }
    if (result != null) {
      complete(outcome, result);
    }
  }

  public void print(String text) {
    lock.submit(() -> cycle.print(text));
  }

  public void edit(Consumer<Editor> action) {
    submitAndWake(() -> cycle.edit(action));
  }

  /** Runs a line handler outside the lock, and reports what it throws. */
  public void handle(String line, Consumer<String> handler) {
    try {
      handler.accept(line);
    } catch (RuntimeException failure) {
      lock.submit(
          () -> {
            failures.report("line handler", failure);
            cycle.changed();
          });
    }
  }

  public void addTraceListener(TraceListener listener) {
    lock.submit(() -> tracer.add(listener));
  }

  public void removeTraceListener(TraceListener listener) {
    lock.submit(() -> tracer.remove(listener));
  }

  public void cancel() {
    submitAndWake(() -> endAll(ReadResult.Cancelled::new));
  }

  public void close() {
    link.markClosed();
    try {
      cancel();
    } finally {
      terminal.desktop().ifPresent(desktop -> desktop.setKeyBindings(null));
      terminal.close();
    }
  }

  private void submitAndWake(Runnable task) {
    lock.submit(task);
    terminal.wake();
  }
}
