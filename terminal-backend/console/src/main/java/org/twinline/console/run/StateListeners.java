package org.twinline.console.run;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.twinline.console.Registration;
import org.twinline.console.Run.State;
import org.twinline.console.device.Callbacks;

/**
 * Tells listeners a run's state, in order and with no lock held. A thread that finds another one
 * telling leaves its change to that one.
 */
final class StateListeners {
  private static final class Listener {
    final Consumer<State> action;
    volatile @Nullable State told;

    Listener(Consumer<State> action) {
      this.action = action;
    }
  }

  private final Callbacks callbacks;
  private final Supplier<State> state;
  private final List<Listener> listeners = new CopyOnWriteArrayList<>();
  private final AtomicInteger untold = new AtomicInteger();

  StateListeners(Callbacks callbacks, Supplier<State> state) {
    this.callbacks = callbacks;
    this.state = state;
  }

  Registration add(Consumer<State> action) {
    var listener = new Listener(action);
    listeners.add(listener);
    tell();
    return () -> listeners.remove(listener);
  }

  /** Tells the state to those who have not heard it. */
  void tell() {
    if (untold.getAndIncrement() > 0) {
      return;
    }
    for (int changes = 1; changes > 0; changes = untold.addAndGet(-changes)) {
      State now = state.get();
      for (Listener listener : listeners) {
        if (listener.told != now) {
          listener.told = now;
          callbacks.run(() -> listener.action.accept(now));
        }
      }
    }
  }
}
