package org.twinline.inspector.look;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** Makes executors for work that must stay off the JavaFX thread. */
public final class BackgroundExecutor {
  private BackgroundExecutor() {}

  /** Returns an executor that runs tasks in order, on a daemon thread that ends when it is idle. */
  public static ExecutorService named(String name) {
    return new ThreadPoolExecutor(
        0,
        1,
        1,
        TimeUnit.SECONDS,
        new LinkedBlockingQueue<>(),
        task -> {
          var thread = new Thread(task, name);
          thread.setDaemon(true);
          return thread;
        });
  }
}
