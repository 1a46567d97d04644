package org.twinline.readline.internal.engine;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/**
 * Lets one thread at a time into the engine. A task from another thread waits briefly for its turn,
 * which slows a flood of printing; but it never waits out a slow command, which might itself be
 * waiting for that thread. It is then left for the lock's holder.
 */
final class EngineLock {
  private static final long PATIENCE_MILLIS = 100;

  private final ReentrantLock lock = new ReentrantLock(true);
  private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();
  private final Runnable afterTasks;

  /** Takes what to do, still under the lock, after tasks have run. */
  EngineLock(Runnable afterTasks) {
    this.afterTasks = afterTasks;
  }

  boolean isHeld() {
    return lock.isHeldByCurrentThread();
  }

  /** Returns whether a task or another thread is waiting for the holder. */
  boolean isWanted() {
    return !tasks.isEmpty() || lock.hasQueuedThreads();
  }

  <T> T call(Supplier<T> work) {
    lock.lock();
    try {
      runTasks();
      return work.get();
    } finally {
      lock.unlock();
      runLeftovers();
    }
  }

  void run(Runnable work) {
    lock.lock();
    try {
      runTasks();
      work.run();
    } finally {
      lock.unlock();
      runLeftovers();
    }
  }

  /** Runs a task now or, if the engine stays busy, leaves it to be run in order. */
  void submit(Runnable task) {
    boolean backlog = !tasks.isEmpty();
    if (!backlog && !lock.hasQueuedThreads() && lock.tryLock()) {
      try {
        task.run();
        afterTasks.run();
      } finally {
        lock.unlock();
        runLeftovers();
      }
      return;
    }
    tasks.add(task);
    boolean interrupted = Thread.interrupted();
    try {
      if (lock.tryLock(backlog ? 1 : PATIENCE_MILLIS, TimeUnit.MILLISECONDS)) {
        try {
          runTasks();
        } finally {
          lock.unlock();
        }
      }
    } catch (InterruptedException e) {
      interrupted = true;
    } finally {
      runLeftovers();
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Leaves a task for the next thread that enters. */
  void post(Runnable task) {
    tasks.add(task);
  }

  /** Covers a task that was left just as the holder was letting go. */
  private void runLeftovers() {
    while (!tasks.isEmpty() && !lock.hasQueuedThreads() && lock.tryLock()) {
      try {
        runTasks();
      } finally {
        lock.unlock();
      }
    }
  }

  private void runTasks() {
    if (!tasks.isEmpty()) {
      for (int left = tasks.size(); left > 0; left--) {
        Runnable task = tasks.poll();
        if (task != null) {
          task.run();
        }
      }
      afterTasks.run();
    }
  }
}
