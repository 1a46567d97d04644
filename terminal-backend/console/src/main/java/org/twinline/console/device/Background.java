package org.twinline.console.device;

/** Starts work that must not hold the UI thread up. */
public final class Background {
  private Background() {}

  /** Runs a task on a thread of its own, which does not keep the JVM alive. */
  public static void start(String name, Runnable task) {
    var thread = new Thread(task, name);
    thread.setDaemon(true);
    thread.start();
  }
}
