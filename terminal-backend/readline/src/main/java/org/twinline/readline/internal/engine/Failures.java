package org.twinline.readline.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.internal.display.Screen;
import org.twinline.readline.internal.line.LineTooLongException;
import org.twinline.readline.internal.text.Printable;

/** Keeps whatever an application's code throws from ending the read, and has it reported. */
final class Failures {
  private final @Nullable Consumer<Throwable> listener;
  private final List<String> unprinted = new ArrayList<>();

  /** With no listener, or one that throws, each failure becomes a line to print. */
  Failures(@Nullable Consumer<Throwable> listener) {
    this.listener = listener;
  }

  /** Runs code, and returns false if it threw. */
  boolean guard(String what, Runnable code) {
    try {
      code.run();
      return true;
    } catch (Throwable failure) {
      report(what, failure);
      return false;
    }
  }

  void report(String what, Throwable failure) {
    if (listener == null) {
      keepForPrinting(what, failure);
      return;
    }
    try {
      listener.accept(failure);
    } catch (Throwable listenerFailure) {
      keepForPrinting(what, failure);
      keepForPrinting("onError", listenerFailure);
    }
  }

  /**
   * Reports what ended a loop of reads. The terminal may be what failed, so nothing is printed on
   * it: with no listener, the thread's handler of uncaught exceptions is told.
   */
  void reportFatal(Throwable failure) {
    Thread thread = Thread.currentThread();
    if (listener != null) {
      try {
        listener.accept(failure);
        return;
      } catch (Throwable listenerFailure) {
        thread.getUncaughtExceptionHandler().uncaughtException(thread, listenerFailure);
      }
    }
    thread.getUncaughtExceptionHandler().uncaughtException(thread, failure);
  }

  private void keepForPrinting(String what, Throwable failure) {
    String reason =
        failure instanceof LineTooLongException ? failure.getMessage() : failure.toString();
    unprinted.add(Printable.line(what + ": " + reason) + "\n");
  }

  /** Prints the lines that wait, and returns whether there were any. */
  boolean print(Screen screen) {
    if (unprinted.isEmpty()) {
      return false;
    }
    screen.print(String.join("", unprinted));
    unprinted.clear();
    return true;
  }
}
