package org.twinline.repl.internal;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.twinline.readline.terminal.Terminal;
import org.twinline.readline.terminal.TerminalInput;
import org.twinline.repl.internal.run.Daemons;

/** Waits for the user's code on the REPL's thread, and meanwhile serves its input and Ctrl-C. */
public final class Supervisor {
  private static final long POLL_MILLIS = 50;
  private static final Duration GRACE = Duration.ofSeconds(1);

  /** The two ways to end running code. Both are repeated until the work has returned. */
  public interface Stopper {
    /** Asks the code to end, in a way that harms nothing. */
    void stop();

    /** Makes the work return, whatever the code does. */
    void force();

    /** Returns what a second Ctrl-C would cost, or nothing to use force without asking. */
    Optional<String> warning();
  }

  private final Terminal terminal;
  private final ReplOutput output;
  private final ReplInput input;

  Supervisor(Terminal terminal, ReplOutput output, ReplInput input) {
    this.terminal = terminal;
    this.output = output;
    this.input = input;
  }

  /**
   * Does work that runs the user's code, on another thread.
   *
   * @return the result, or nothing if the work was cut short, which the user has then been told
   */
  public <T> Optional<T> run(Supplier<T> work, Stopper stopper) {
    var watch = new Watch(stopper);
    Runnable applicationHandler = terminal.interruptHandler();
    terminal.setInterruptHandler(watch::interrupt);
    input.open(watch.wakeUp::release);
    try {
      CompletableFuture<T> result = Daemons.supply("twinline-repl-work", work);
      watch.await(result);
      if (watch.interrupts.get() > 0) {
        output.interrupted("Stopped.");
        return Optional.empty();
      }
      return Optional.of(result.join());
    } catch (CompletionException failure) {
      if (failure.getCause() instanceof ReplException explained) {
        throw explained;
      }
      output.error("The REPL failed: " + failure.getCause());
      return Optional.empty();
    } catch (InterruptedException cancelled) {
      stopper.stop();
      stopper.force();
      Thread.currentThread().interrupt();
      return Optional.empty();
    } finally {
      input.shut();
      terminal.setInterruptHandler(applicationHandler);
      output.setDiscarding(false);
    }
  }

  /** The wait for one piece of work. */
  private final class Watch {
    final Semaphore wakeUp = new Semaphore(0);
    final AtomicInteger interrupts = new AtomicInteger();
    private final Stopper stopper;
    private volatile long firstInterrupt;
    private int interruptsBeforeWarning;

    Watch(Stopper stopper) {
      this.stopper = stopper;
    }

    void interrupt() {
      if (interrupts.get() == 0) {
        firstInterrupt = System.nanoTime();
      }
      interrupts.incrementAndGet();
      output.setDiscarding(true);
      wakeUp.release();
    }

    void await(CompletableFuture<?> result) throws InterruptedException {
      CompletableFuture<?> ended =
          result.handle(
              (value, failure) -> {
                wakeUp.release();
                return true;
              });
      while (!result.isDone()) {
        if (!input.serve(ended::isDone)
            || (terminal.isInteractive() && terminal.read(0, 0) == TerminalInput.Signal.END)) {
          interrupt();
          wakeUp.drainPermits();
        }
        if (interrupts.get() > 0) {
          stopCode();
        }
        if (wakeUp.tryAcquire(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
          wakeUp.drainPermits();
        }
      }
    }

    /** Stopping does nothing while the code is still being compiled, so it is repeated. */
    private void stopCode() {
      stopper.stop();
      input.shut();
      if (System.nanoTime() - firstInterrupt < GRACE.toNanos()) {
        return;
      }
      Optional<String> warning = stopper.warning();
      if (warning.isEmpty()
          || (interruptsBeforeWarning > 0 && interrupts.get() > interruptsBeforeWarning)) {
        stopper.force();
      } else if (interruptsBeforeWarning == 0) {
        interruptsBeforeWarning = interrupts.get();
        output.interrupted("It has not stopped yet. Ctrl-C again " + warning.get() + ".");
      }
    }
  }
}
