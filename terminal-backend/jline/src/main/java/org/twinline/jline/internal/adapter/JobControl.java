package org.twinline.jline.internal.adapter;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.jline.terminal.Terminal;
import org.jline.terminal.Terminal.Signal;
import org.jline.utils.OSUtils;
import org.jline.utils.Signals;
import org.twinline.jline.internal.compat.JLineCalls;

/** Ctrl-Z on the process's own terminal. */
final class JobControl {
  private JobControl() {}

  static boolean isAvailable(Terminal jline) {
    return !OSUtils.IS_WINDOWS && JLineCalls.systemStream(jline) != null;
  }

  /** Stops the job until it is continued, unless the application handles the signal itself. */
  static void suspend(Terminal jline) {
    var probe = new Subscription(jline, Signal.TSTP, () -> {});
    probe.cancel();
    if (probe.displacedAHandler()) {
      jline.raise(Signal.TSTP);
      return;
    }
    Object displaced = Signals.registerDefault(Signal.TSTP.name());
    try {
      // The shell is in this job, so it stops too, and exits only once the job goes on.
      new ProcessBuilder("sh", "-c", "kill -s TSTP 0").start().waitFor();
    } catch (IOException problem) {
      throw new UncheckedIOException("Cannot suspend the job", problem);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    } finally {
      Signals.unregister(Signal.TSTP.name(), displaced);
    }
  }
}
