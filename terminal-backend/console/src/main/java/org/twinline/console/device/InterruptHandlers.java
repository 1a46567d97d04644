package org.twinline.console.device;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.twinline.console.Registration;

/** Decides who answers Ctrl-C, and runs the answer off the UI thread. */
public final class InterruptHandlers {
  /** Further presses are dropped while this many handlers have not returned. */
  private static final int MAX_RUNNING = 16;

  private final Callbacks callbacks;
  private final AtomicInteger running = new AtomicInteger();
  private volatile @Nullable Runnable editorHandler;
  private volatile @Nullable Runnable applicationHandler;
  private final Deque<Runnable> lastResorts = new ConcurrentLinkedDeque<>();

  InterruptHandlers(Callbacks callbacks) {
    this.callbacks = callbacks;
  }

  void setEditorHandler(@Nullable Runnable handler) {
    editorHandler = handler;
  }

  @Nullable Runnable editorHandler() {
    return editorHandler;
  }

  public void setApplicationHandler(@Nullable Runnable handler) {
    applicationHandler = handler;
  }

  /** Adds what happens when nobody has set a handler. The newest one counts. */
  public Registration addLastResort(Runnable handler) {
    lastResorts.push(handler);
    return () -> lastResorts.remove(handler);
  }

  /** Starts the handler, and returns at once. */
  public void raise() {
    for (Runnable handler :
        new Runnable[] {editorHandler, applicationHandler, lastResorts.peek()}) {
      if (handler != null) {
        start(handler);
        return;
      }
    }
  }

  private void start(Runnable handler) {
    if (running.incrementAndGet() > MAX_RUNNING) {
      running.decrementAndGet();
      return;
    }
    Runnable counted =
        () -> {
          callbacks.run(handler);
          running.decrementAndGet();
        };
    Background.start("twinline-interrupt", counted);
  }
}
