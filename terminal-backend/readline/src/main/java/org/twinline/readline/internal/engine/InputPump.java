package org.twinline.readline.internal.engine;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.ReadResult;
import org.twinline.readline.terminal.Terminal;
import org.twinline.readline.terminal.TerminalInput;

/**
 * Carries bytes, signals and the passing of time from a terminal to the read in progress. It waits
 * for input with the lock released.
 */
final class InputPump {
  /** Inside a paste all the bytes are ours, so they can be read in blocks. */
  private static final int PASTE_BLOCK = 1 << 16;

  /** The longest single wait, which keeps milliseconds well inside a long. */
  private static final Duration LONGEST_WAIT = Duration.ofDays(1);

  /** A burst of keys ends after this many, so that the terminal can be resized in between. */
  private static final int LONGEST_BURST = 4096;

  private final Terminal terminal;
  private final TerminalLink link;
  private final ReadStack reads;
  private final CommandCycle cycle;
  private final EngineLock lock;
  private @Nullable PlainLine plain;
  private Consumer<ReadResult> afterPlain = result -> {};

  InputPump(
      Terminal terminal, TerminalLink link, ReadStack reads, CommandCycle cycle, EngineLock lock) {
    this.terminal = terminal;
    this.link = link;
    this.reads = reads;
    this.cycle = cycle;
    this.lock = lock;
  }

  /** Sends input to a line that is read with no editing, until that ends. */
  void beginPlain(PlainLine line, Consumer<ReadResult> then) {
    plain = line;
    afterPlain = then;
  }

  private void endPlain(ReadResult result) {
    Consumer<ReadResult> then = afterPlain;
    plain = null;
    afterPlain = ignored -> {};
    then.accept(result);
  }

  /** Ends every read in progress, edited or plain. */
  void endAll(Function<String, ReadResult> ending) {
    if (plain != null) {
      endPlain(ending.apply(plain.unfinished()));
    }
    reads.endAll(ending);
  }

  Optional<Duration> nextDeadline() {
    return plain != null ? plain.timeLeft() : reads.nextDeadline();
  }

  /** Takes one step of a read, and returns false if there was nothing to do. */
  boolean step(BooleanSupplier ended, boolean mayWait) {
    try {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      int limit = lock.call(this::catchUp);
      if (limit == 0 || ended.getAsBoolean()) {
        return true;
      }
      TerminalInput input = link.takeDeferredSignal();
      input = input != null ? input : terminal.read(limit, 0);
      if (input == TerminalInput.Signal.NOTHING) {
        long millis = lock.call(this::idle);
        if (millis == 0 || !mayWait || ended.getAsBoolean()) {
          return millis == 0 || ended.getAsBoolean();
        }
        input = terminal.read(limit, millis);
      }
      TerminalInput arrived = input;
      if (!lock.call(() -> acceptBurst(arrived, ended))) {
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
  private boolean acceptBurst(TerminalInput first, BooleanSupplier ended) {
    try {
      int count = 0;
      for (TerminalInput input = first; input != TerminalInput.Signal.NOTHING; ) {
        accept(input);
        if (ended.getAsBoolean()
            || ++count == LONGEST_BURST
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
    Optional<Duration> deadline = nextDeadline();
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
    if (plain != null) {
      acceptPlain(input, plain);
    } else if (input instanceof TerminalInput.Bytes typed) {
      cycle.type(typed.bytes());
      reads.run();
      link.flushIfLong();
    } else if (input == TerminalInput.Signal.END) {
      reads.endAll(ReadResult.EndOfInput::new);
    } else if (input == TerminalInput.Signal.RESIZE) {
      link.catchUpWithScreen();
      cycle.changed();
    } else if (input == TerminalInput.Signal.INTERRUPT) {
      reads.interrupt();
    } else if (input == TerminalInput.Signal.SUSPEND) {
      reads.suspend(terminal::suspend);
    }
  }

  private void acceptPlain(TerminalInput input, PlainLine line) {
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
      endPlain(result);
    }
  }
}
