package org.twinline.console.run;

import java.io.InputStream;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.twinline.console.Run;
import org.twinline.console.streams.EditedInput;

/** A program on a thread of this JVM. */
final class TaskProgram implements Program {
  private static final int FAILED = 1;

  /** What a shell reports for a program that Ctrl-C ended. */
  private static final int INTERRUPTED = 130;

  private final Run.Task task;
  private final EditedInput input;
  private volatile @Nullable Thread thread;
  private volatile boolean stopping;

  TaskProgram(Run.Task task, EditedInput input) {
    this.task = task;
    this.input = input;
  }

  @Override
  public EditedInput input() {
    return input;
  }

  @Override
  public InputStream in() {
    return input;
  }

  @Override
  public void start(Run run, IntConsumer onExit) {
    var started = new Thread(() -> onExit.accept(runTask(run)), "twinline-run");
    started.setDaemon(true);
    thread = started;
    started.start();
  }

  private int runTask(Run run) {
    try {
      return stopping ? INTERRUPTED : task.run(run);
    } catch (Throwable failure) {
      if (stopping) {
        return INTERRUPTED;
      }
      failure.printStackTrace(run.err());
      return FAILED;
    } finally {
      synchronized (this) {
        // The thread goes on to call the application's listeners, which Stop is not meant for.
        thread = null;
        Thread.interrupted();
      }
    }
  }

  @Override
  public synchronized void askToStop() {
    stopping = true;
    Thread current = thread;
    if (current != null) {
      current.interrupt();
    }
  }

  @Override
  public void kill() {
    askToStop();
  }
}
