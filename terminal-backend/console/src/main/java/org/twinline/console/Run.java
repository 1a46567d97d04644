package org.twinline.console;

import java.io.InputStream;
import java.io.PrintStream;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/**
 * One run of a program on a console, from {@link Console#run(Task)} or {@link
 * Console#run(Process)}. It has an input of its own: what was typed before it started, or is unread
 * when it ends, is dropped. Any thread may call any method. Only Twinline implements this, and it
 * may gain methods.
 */
public interface Run extends Registration {
  /** A program in this JVM. */
  @FunctionalInterface
  interface Task {
    /**
     * Does the program's work, and returns its exit status. If it throws, the stack trace is
     * printed on {@link Run#err} and the status is 1.
     */
    int run(Run run) throws Exception;
  }

  /** What a run is doing. */
  enum State {
    RUNNING,
    /**
     * A task is blocked in a read of {@link Run#in}. A process cannot say that it reads, so it
     * counts as waiting while its output rests on an unfinished line.
     */
    WAITING_FOR_INPUT,
    ENDED
  }

  /**
   * Returns a task's standard input, which behaves as {@link ConsoleStreams#in} does and ends with
   * the run. For a process, which gets the lines itself, this is empty.
   */
  InputStream in();

  /** Returns the run's standard output. What is written after the end is dropped. */
  PrintStream out();

  /** Returns the run's standard error. What is written after the end is dropped. */
  PrintStream err();

  /** Makes this run's streams {@code System.in}, {@code out} and {@code err} until it ends. */
  void redirectSystemStreams();

  /** Has the console turn {@link Console#setReadOnly read-only} at the end, and returns this. */
  Run readOnlyWhenEnded();

  /** Returns the state now. */
  State state();

  /**
   * Tells a listener the state now, and then each change in order. Calls come one at a time, on any
   * thread. A state that passes while a listener is busy may be left out, but never the end.
   */
  Registration onStateChange(Consumer<State> listener);

  /** Returns the exit status, or nothing before the end. */
  OptionalInt exitStatus();

  /** Returns a future of the exit status, which completes when all output is on the screen. */
  CompletableFuture<Integer> finished();

  /**
   * Asks the program to end, and returns at once. A task's thread is interrupted, and if the task
   * then throws its status is 130. A process and its children are asked to terminate. A run that is
   * still going two seconds later is {@link #close closed}. Ctrl-C does this too, unless the
   * console has {@link Console#setOnInterrupt a handler}.
   */
  void stop();

  /**
   * Ends the run now, with status 137, unless it has ended. A process and its children are killed.
   * Java cannot kill a thread, so a task is interrupted and cut off from its streams.
   */
  @Override
  void close();
}
