package org.twinline.console.device;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.twinline.console.Registration;

/** Listeners that any thread may add, remove or call. */
final class Listeners<T> {
  private final List<T> listeners = new CopyOnWriteArrayList<>();

  Registration add(T listener) {
    listeners.add(listener);
    var removed = new AtomicBoolean();
    return () -> {
      if (!removed.getAndSet(true)) {
        listeners.remove(listener);
      }
    };
  }

  boolean isEmpty() {
    return listeners.isEmpty();
  }

  void forEach(Consumer<T> call) {
    listeners.forEach(call);
  }
}
