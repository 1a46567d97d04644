package org.twinline.repl.internal.run;

import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Runs the user's code on the chosen thread. The code can be stopped where it calls {@link
 * RunningCode#checkpoint}, and where it waits for something that an interrupt ends.
 */
public final class CodeRunner implements AutoCloseable {
  /** What to tell the user when {@link #force} fails. */
  public static final String STILL_RUNNING =
      "This JVM cannot end that code, so it goes on in the background.";

  private static final long TICK_MILLIS = 20;

  private final Executor executor;
  private final StandardStreams streams;
  private final AtomicInteger checkpointsDue = new AtomicInteger();
  private volatile ExecutorService ownThread = newThread();
  private volatile @Nullable RunningCode current;

  /**
   * Creates a runner for an executor, or with null for a thread of its own.
   *
   * @param streamFactory takes the checkpoint, which the streams pass when they are used
   */
  public CodeRunner(
      @Nullable Executor executor, Function<Runnable, StandardStreams> streamFactory) {
    this.executor = executor != null ? executor : Runnable::run;
    streams = streamFactory.apply(RunningCode::checkpoint);
  }

  private static ExecutorService newThread() {
    return Executors.newSingleThreadExecutor(task -> Daemons.create("twinline-snippet", task));
  }

  public StandardStreams streams() {
    return streams;
  }

  /** Returns a number that is 0 while no thread needs to call {@link RunningCode#checkpoint}. */
  AtomicInteger checkpointsDue() {
    return checkpointsDue;
  }

  /**
   * Runs code and waits for it.
   *
   * @param loader the context class loader for the code, or null to leave the thread's own
   * @throws ExecutionException if the code threw, or the executor refused it
   * @throws CancellationException if it was stopped
   */
  public <T> T call(@Nullable ClassLoader loader, Callable<T> code) throws ExecutionException {
    var result = new CompletableFuture<T>();
    var run = new RunningCode(result, streams, checkpointsDue);
    current = run;
    // Through our own thread, because an executor may run the task at once, or wait for it.
    ownThread.execute(() -> submit(() -> run.execute(loader, code, result), result));
    try {
      while (true) {
        try {
          return result.get(TICK_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException stillRunning) {
          run.tick();
        }
      }
    } catch (InterruptedException cancelled) {
      run.stop();
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } finally {
      current = null;
    }
  }

  private void submit(Runnable task, CompletableFuture<?> result) {
    try {
      executor.execute(task);
    } catch (Throwable refusal) {
      result.completeExceptionally(refusal);
    }
  }

  /** Stops the running code at its next checkpoint or wait. */
  public void stop() {
    RunningCode run = current;
    if (run != null) {
      run.stop();
    }
  }

  /**
   * Stops waiting for the running code, and ends its thread's work by force where the JVM can.
   *
   * @return false if the code goes on running
   */
  public boolean force() {
    RunningCode run = current;
    if (run == null) {
      return true;
    }
    ExecutorService stuck = ownThread;
    ownThread = newThread();
    stuck.shutdown();
    return run.force();
  }

  @Override
  public void close() {
    stop();
    ownThread.shutdown();
  }
}
