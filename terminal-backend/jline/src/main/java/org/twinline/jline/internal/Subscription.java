package org.twinline.jline.internal;

import org.jline.terminal.Terminal;
import org.jline.terminal.Terminal.Signal;
import org.jline.terminal.Terminal.SignalHandler;
import org.jline.terminal.spi.TerminalExt;
import org.jline.utils.Signals;
import org.jspecify.annotations.Nullable;

/** Handles one of a JLine terminal's signals until it is cancelled. */
final class Subscription {
  private final Terminal jline;
  private final Signal signal;
  private final SignalHandler displaced;
  private final @Nullable Object displacedNative;

  Subscription(Terminal jline, Signal signal, Runnable action) {
    this.jline = jline;
    this.signal = signal;
    this.displaced = jline.handle(signal, raised -> action.run());
    // A terminal that was built without native signals hears none from the system.
    boolean system = jline instanceof TerminalExt ext && ext.getSystemStream() != null;
    this.displacedNative = system ? Signals.register(signal.name(), action) : null;
  }

  void cancel() {
    if (displacedNative != null) {
      Signals.unregister(signal.name(), displacedNative);
    }
    jline.handle(signal, displaced);
  }
}
