package org.twinline.jline.internal.adapter;

import org.jline.terminal.Terminal;
import org.jline.terminal.Terminal.Signal;
import org.jline.terminal.Terminal.SignalHandler;
import org.jline.utils.Signals;
import org.jspecify.annotations.Nullable;
import org.twinline.jline.internal.compat.JLineCalls;

/** Handles one of a JLine terminal's signals until it is cancelled. */
final class Subscription {
  private final Terminal jline;
  private final Signal signal;
  private final SignalHandler displaced;
  private final @Nullable Object displacedNative;

  Subscription(Terminal jline, Signal signal, Runnable action) {
    this.jline = jline;
    this.signal = signal;
    // JLine's handle() may replace the JVM's handler, and later leaves the system's default, which
    // skips the shutdown hooks. So the JVM's handler is saved first, and put back last.
    boolean system = JLineCalls.systemStream(jline) != null;
    this.displacedNative = system ? Signals.register(signal.name(), action) : null;
    this.displaced = jline.handle(signal, raised -> action.run());
  }

  /** Returns whether the application has a JLine handler of its own for the signal. */
  boolean displacedAHandler() {
    return displaced != null && !displaced.equals(SignalHandler.SIG_DFL);
  }

  void cancel() {
    try {
      jline.handle(signal, displaced == null ? SignalHandler.SIG_DFL : displaced);
    } finally {
      if (displacedNative != null) {
        Signals.unregister(signal.name(), displacedNative);
      }
    }
  }
}
