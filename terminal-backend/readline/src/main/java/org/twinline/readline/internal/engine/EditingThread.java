package org.twinline.readline.internal.engine;

import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.twinline.readline.Editor;

/**
 * Runs a completion's tasks between two keys, from any thread, and reports what they throw.
 *
 * @param neverWaits whether the caller is a UI thread, so that the reading thread must do the work
 */
record EditingThread(ReadLoop loop, Failures failures, boolean neverWaits) implements Executor {
  @Override
  public void execute(Runnable task) {
    Consumer<Editor> action = editor -> failures.guard("completer", task);
    if (neverWaits) {
      loop.post(action);
    } else {
      loop.edit(action);
    }
  }
}
