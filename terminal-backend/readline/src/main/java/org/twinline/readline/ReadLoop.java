package org.twinline.readline;

import java.time.Duration;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.terminal.Terminal;
import org.twinline.readline.terminal.TerminalInput;

/** Carries bytes, signals and output between a terminal and an engine, under one lock. */
final class ReadLoop implements Engine.Driver {
  /** Inside a paste all the bytes are ours, so they can be read in blocks. */
  private static final int PASTE_BLOCK = 1 << 16;

  /** While keys keep coming, output waits until there is this much. */
  private static final int FLUSH_THRESHOLD = 1 << 12;

  /** The longest single wait, which keeps milliseconds well inside a long. */
  private static final Duration LONGEST_WAIT = Duration.ofDays(1);

  private final Terminal terminal;
  private final Engine engine;
  private final LongSupplier clock;
  private final EngineLock lock = new EngineLock(this::flush);

  /** Signals that a command met while it looked for an interrupt. */
  private final Queue<TerminalInput> deferred = new ConcurrentLinkedQueue<>();

  private @Nullable TerminalModes modes;
  private @Nullable PlainLine plain;
  private boolean signalKeysEnabled = true;
  private volatile boolean closed;

  /** The outermost read, from its start until its result is handed over. */
  private @Nullable Outcome current;

  private static final class Outcome {
    final @Nullable Consumer<ReadResult> callback;
    volatile @Nullable ReadResult result;

    Outcome(@Nullable Consumer<ReadResult> callback) {
      this.callback = callback;
    }
  }

  ReadLoop(Terminal terminal, ReadlineBuilder options) {
    this.terminal = terminal;
    clock = options.clock;
    engine = new Engine(options, terminal.type(), this);
  }

  Editor editor() {
    return engine.editor();
  }

  ReadResult read(ReadOptions options) {
    var outcome = new Outcome(null);
    boolean nested = lock.isHeld() && engine.isReading();
    if (nested) {
      engine.begin(options, result -> outcome.result = result);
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

  void start(ReadOptions options, Consumer<ReadResult> then) {
    lock.run(() -> begin(options, new Outcome(then)));
  }

  void processInput() {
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

  Optional<Duration> nextDeadline() {
    return lock.call(
        () ->
            current != null && current.result != null
                ? Optional.of(Duration.ZERO)
                : plain != null ? plain.timeLeft() : engine.nextDeadline());
  }

  private void begin(ReadOptions options, Outcome outcome) {
    if (current != null) {
      throw new IllegalStateException("Another read is in progress");
    }
    if (closed) {
      outcome.result = new ReadResult.Cancelled("");
    } else if (!terminal.isInteractive()) {
      plain = new PlainLine(options, clock);
    } else {
      engine.prepare(terminal.size(), terminal.specialKeys());
      takeTerminal();
      engine.begin(options, result -> complete(outcome, result));
    }
    current = outcome;
    flush();
  }

  private void complete(Outcome outcome, ReadResult result) {
    plain = null;
    try {
      giveTerminalBack();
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
    engine.endAll(ending);
  }

  private void takeTerminal() {
    modes = engine.modes();
    terminal.enterRawMode(modes.off());
    terminal.setPointMover(this::movePointBy);
    engine.write(modes.on());
  }

  private void giveTerminalBack() {
    if (modes != null) {
      engine.write(modes.off());
      modes = null;
      try {
        flush();
      } finally {
        terminal.setPointMover(null);
        terminal.leaveRawMode();
      }
    }
  }

  private void movePointBy(int rows, int columns) {
    lock.post(() -> engine.movePointBy(rows, columns));
    terminal.wake();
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
      TerminalInput input = deferred.poll();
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
        if (outcome.result != null || engine.hasWork() || lock.isWanted() || !deferred.isEmpty()) {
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
    if (engine.hasWork()) {
      engine.run();
      return 0;
    }
    return readLimit();
  }

  private int readLimit() {
    return engine.isPasting() ? PASTE_BLOCK : 1;
  }

  /** Runs what is due and returns 0, or returns how long to wait for input. */
  private long idle() {
    boolean ran = plain == null && engine.idle();
    flush();
    ran = ran || (plain == null && engine.workAhead());
    Optional<Duration> deadline = plain != null ? plain.timeLeft() : engine.nextDeadline();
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
      engine.type(typed.bytes());
      engine.run();
      if (engine.outputLength() > FLUSH_THRESHOLD) {
        flush();
      }
    } else if (input == TerminalInput.Signal.END) {
      engine.endAll(ReadResult.EndOfInput::new);
    } else if (input == TerminalInput.Signal.RESIZE) {
      engine.resize(terminal.size(), terminal.reflowsOnResize());
    } else if (input == TerminalInput.Signal.INTERRUPT) {
      engine.interrupt();
    } else if (input == TerminalInput.Signal.SUSPEND) {
      engine.suspend(terminal::suspend);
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
      engine.remember(line.options(), accepted.text());
    }
    if (result != null) {
      complete(outcome, result);
    }
  }

  void print(String text) {
    lock.submit(() -> engine.print(text));
  }

  void edit(Consumer<Editor> action) {
    submitAndWake(
        () -> {
          engine.guard("edit", () -> action.accept(engine.editor()));
          engine.tracer().edited();
          engine.changed();
        });
  }

  /** Runs a line handler outside the lock, and reports what it throws. */
  void handle(String line, Consumer<String> handler) {
    try {
      handler.accept(line);
    } catch (RuntimeException failure) {
      lock.submit(
          () -> {
            engine.failures().report("line handler", failure);
            engine.changed();
          });
    }
  }

  void trace(Consumer<Tracer> change) {
    lock.submit(() -> change.accept(engine.tracer()));
  }

  void cancel() {
    submitAndWake(() -> endAll(ReadResult.Cancelled::new));
  }

  void close() {
    closed = true;
    try {
      cancel();
    } finally {
      terminal.close();
    }
  }

  private void submitAndWake(Runnable task) {
    lock.submit(task);
    terminal.wake();
  }

  @Override
  public void flush() {
    if (engine.outputLength() > 0) {
      byte[] bytes = engine.takeOutput();
      terminal.write(bytes, 0, bytes.length);
    }
  }

  @Override
  public void setSignalKeysEnabled(boolean enabled) {
    if (enabled != signalKeysEnabled) {
      signalKeysEnabled = enabled;
      terminal.setSignalKeysEnabled(enabled);
    }
  }

  @Override
  public void runOutside(Runnable action) {
    boolean reading = modes != null;
    giveTerminalBack();
    try {
      action.run();
    } finally {
      if (reading && engine.isReading()) {
        takeTerminal();
        engine.setSize(terminal.size());
      }
    }
  }

  @Override
  public boolean isInterruptPending() {
    try {
      TerminalInput signal = terminal.read(0, 0);
      if (signal != TerminalInput.Signal.NOTHING && !deferred.contains(signal)) {
        deferred.add(signal);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return closed
        || Thread.currentThread().isInterrupted()
        || deferred.contains(TerminalInput.Signal.INTERRUPT);
  }
}
