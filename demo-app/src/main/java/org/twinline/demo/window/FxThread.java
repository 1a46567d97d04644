package org.twinline.demo.window;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import javafx.application.Platform;
import org.twinline.demo.Failure;

/** The JavaFX thread, as a command's own thread uses it. */
public final class FxThread {
  private static boolean started;

  private FxThread() {}

  /**
   * Starts JavaFX, if this has not done so before.
   *
   * @throws Failure if there is no display, or no GTK
   */
  public static synchronized void start() {
    if (!started) {
      try {
        Platform.startup(() -> {});
      } catch (RuntimeException | LinkageError problem) {
        throw new Failure("JavaFX needs a display, and on Linux GTK 3: " + problem.getMessage());
      }
      Platform.setImplicitExit(false);
      started = true;
    }
  }

  /** Runs a task on the JavaFX thread, and waits for it. */
  public static void run(Runnable task) {
    call(
        () -> {
          task.run();
          return task;
        });
  }

  /** Runs a task on the JavaFX thread, and waits for its result or its exception. */
  public static <T> T call(Supplier<T> task) {
    try {
      return CompletableFuture.supplyAsync(task, Platform::runLater).join();
    } catch (CompletionException wrapper) {
      throw wrapper.getCause() instanceof RuntimeException cause ? cause : wrapper;
    }
  }
}
