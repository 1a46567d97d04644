package org.twinline.console.device;

import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** Decides who answers Ctrl-C, and runs the answer off the UI thread. */
public final class InterruptHandlers {
  /** Further presses are dropped while this many handlers have not returned. */
  private static final int MAX_RUNNING = 16;

  private final Callbacks callbacks;
  private final AtomicInteger running = new AtomicInteger();
  private volatile @Nullable Runnable editorHandler;
  private volatile @Nullable Runnable applicationHandler;
  private volatile @Nullable Runnable lastResort;

  InterruptHandlers(Callbacks callbacks) {
    this.callbacks = callbacks;
  }

  void setEditorHandler(@Nullable Runnable handler) {
    editorHandler = handler;
  }

  public void setApplicationHandler(@Nullable Runnable handler) {
    applicationHandler = handler;
  }

  /** Sets what happens when nobody has set a handler. */
  public void setLastResort(@Nullable Runnable handler) {
    lastResort = handler;
  }

  /** Starts the handler, and returns at once. */
  public void raise() {
    for (Runnable handler : new Runnable[] {editorHandler, applicationHandler, lastResort}) {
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
    var thread = new Thread(counted, "twinline-interrupt");
    thread.setDaemon(true);
    thread.start();
  }
}
