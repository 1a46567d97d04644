package org.twinline.readline.internal.completion;

import java.util.Objects;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.Editor;
import org.twinline.readline.completion.Completer;
import org.twinline.readline.completion.CompletionMode;
import org.twinline.readline.internal.input.Dispatcher;
import org.twinline.readline.settings.Matching;

/**
 * Asks completers, and brings the answer of one that works in the background back to the editor.
 */
public final class Inquiries {
  private record Pending(
      Attempt attempt, Completer source, String command, Consumer<Attempt> then) {}

  private final Dispatcher dispatcher;
  private @Nullable Executor editingThread;
  private @Nullable Pending pending;

  public Inquiries(Dispatcher dispatcher) {
    this.dispatcher = dispatcher;
  }

  /** Sets how to get back between two keys. It reports what a task throws. */
  public void connect(Executor editingThread) {
    this.editingThread = editingThread;
  }

  /** Hands {@code then} the answer, now or later, and returns whether it was now. */
  boolean ask(
      Editor editor,
      Completer source,
      CompletionMode mode,
      Matching matching,
      Consumer<Attempt> then) {
    Pending earlier = pending;
    if (earlier != null
        && earlier.source().equals(source)
        && earlier.attempt().mode() == mode
        && earlier.attempt().isCurrent()) {
      pending = new Pending(earlier.attempt(), source, dispatcher.command(), then);
      return false;
    }
    cancel();
    Attempt attempt = Attempt.ask(source, editor, mode, matching);
    Attempt.Continuation continuation = attempt.takeContinuation();
    if (continuation == null) {
      then.accept(attempt);
      return true;
    }
    pending = new Pending(attempt, source, dispatcher.command(), then);
    continueInBackground(attempt, continuation);
    return false;
  }

  private void continueInBackground(Attempt attempt, Attempt.Continuation continuation) {
    Executor back = Objects.requireNonNull(editingThread);
    var work =
        new FutureTask<Attempt>(
            () -> {
              if (!attempt.isCancelled()) {
                continuation.rest().complete(attempt);
              }
              return attempt;
            });
    continuation
        .executor()
        .execute(
            () -> {
              work.run();
              back.execute(() -> answered(attempt, work));
            });
  }

  private void answered(Attempt attempt, Future<Attempt> work) {
    cancelIfStale();
    Pending asked = pending;
    if (asked == null || !asked.attempt().equals(attempt)) {
      return;
    }
    pending = null;
    try {
      work.get();
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw failure.getCause() instanceof RuntimeException cause
          ? cause
          : new CompletionException(failure.getCause());
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
    Attempt.Continuation more = attempt.takeContinuation();
    if (more != null) {
      pending = asked;
      continueInBackground(attempt, more);
    } else if (!dispatcher.isAwaitingKey() && !dispatcher.isMidSequence()) {
      asked.then().accept(attempt);
    }
  }

  /** Gives up on an answer if the user has gone on to something else. */
  public void cancelIfStale() {
    if (pending != null
        && !(pending.attempt().isCurrent() && pending.command().equals(dispatcher.command()))) {
      cancel();
    }
  }

  public void cancel() {
    if (pending != null) {
      pending.attempt().cancel();
      pending = null;
    }
  }
}
