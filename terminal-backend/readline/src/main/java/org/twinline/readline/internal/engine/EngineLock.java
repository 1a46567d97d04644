package org.twinline.readline.internal.engine;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/**
 * Lets one thread at a time into the engine, for a turn that ends with its output written.
 *
 * <p>A task from another thread waits briefly for its turn, which slows a flood of printing. It
 * does not wait out a slow command, which might itself be waiting for that thread: the task is then
 * left for the lock's holder. Once too much is left, the thread does wait.
 */
final class EngineLock {
  private static final long PATIENCE_MILLIS = 100;

  /** How many characters may wait behind a terminal that is slow to take output. */
  private static final long BACKLOG_BEHIND_TERMINAL = 1 << 16;

  /** How many characters may wait behind a slow command. */
  private static final long BACKLOG_BEHIND_COMMAND = 1 << 24;

  /** What a task counts for in the backlog, besides its text. */
  private static final int TASK_OVERHEAD = 64;

  private record Task(Runnable work, long size) {}

  private final ReentrantLock lock = new ReentrantLock(true);
  private final Queue<Task> tasks = new ConcurrentLinkedQueue<>();
  private final AtomicLong backlog = new AtomicLong();
  private final TerminalLink link;
  private final Runnable atStartOfTurn;

  /** Takes what to do first in each turn, when the screen is held. */
  EngineLock(TerminalLink link, Runnable atStartOfTurn) {
    this.link = link;
    this.atStartOfTurn = atStartOfTurn;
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
      startTurn();
      runTasks();
      return work.get();
    } finally {
      endTurn();
      runLeftovers();
    }
  }

  void run(Runnable work) {
    lock.lock();
    try {
      startTurn();
      runTasks();
      work.run();
    } finally {
      endTurn();
      runLeftovers();
    }
  }

  /** Like {@link #run}, for cleaning up: a terminal that has failed cannot keep it from running. */
  void runAlways(Runnable work) {
    lock.lock();
    try {
      try {
        startTurn();
        runTasks();
      } finally {
        work.run();
      }
    } finally {
      endTurn();
      runLeftovers();
    }
  }

  /** Lets go of the lock altogether while a command waits for keys, and then takes it again. */
  void runReleased(Runnable waiting) {
    link.flush();
    link.releaseScreen();
    int depth = lock.getHoldCount();
    for (int i = 0; i < depth; i++) {
      lock.unlock();
    }
    try {
      waiting.run();
    } finally {
      for (int i = 0; i < depth; i++) {
        lock.lock();
      }
      link.holdScreen();
    }
    atStartOfTurn.run();
  }

  /**
   * Runs a task now or, if the engine stays busy, leaves it to be run in order.
   *
   * @param characters how much text the task keeps in memory until it has run
   */
  void submit(Runnable task, int characters) {
    boolean behindOthers = !tasks.isEmpty();
    if (!behindOthers && !lock.hasQueuedThreads() && lock.tryLock()) {
      try {
        startTurn();
        task.run();
        link.flush();
      } finally {
        endTurn();
        runLeftovers();
      }
      return;
    }
    if (link.isClosed() && backlog.get() > BACKLOG_BEHIND_COMMAND) {
      return; // Closing has released the printers, though the holder may be stuck for good.
    }
    leave(task, characters);
    if (awaitLock(behindOthers ? 1 : PATIENCE_MILLIS)) {
      takeTurnForTasks();
    }
    runLeftovers();
  }

  /** Leaves a task for the next thread that enters. */
  void post(Runnable task) {
    leave(task, 0);
  }

  private void leave(Runnable work, int characters) {
    var task = new Task(work, (long) characters + TASK_OVERHEAD);
    backlog.addAndGet(task.size());
    tasks.add(task);
  }

  /** Like a write to a full pipe through a {@code PrintStream}, this outlasts an interrupt. */
  private boolean awaitLock(long millis) {
    boolean interrupted = Thread.interrupted();
    boolean locked = false;
    long wait = millis;
    do {
      try {
        locked = lock.tryLock(wait, TimeUnit.MILLISECONDS);
      } catch (InterruptedException e) {
        interrupted = true;
      }
      wait = PATIENCE_MILLIS;
    } while (!locked && isBacklogFull());
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return locked;
  }

  private boolean isBacklogFull() {
    return !link.isClosed()
        && backlog.get() > (link.isWriting() ? BACKLOG_BEHIND_TERMINAL : BACKLOG_BEHIND_COMMAND);
  }

  private void startTurn() {
    if (lock.getHoldCount() == 1) {
      link.holdScreen();
      atStartOfTurn.run();
    }
  }

  private void endTurn() {
    try {
      if (lock.getHoldCount() == 1) {
        try {
          link.flush();
        } finally {
          link.releaseScreen();
        }
      }
    } finally {
      lock.unlock();
    }
  }

  /** Covers a task that was left just as the holder was letting go. */
  private void runLeftovers() {
    while (!tasks.isEmpty() && !lock.hasQueuedThreads() && lock.tryLock()) {
      takeTurnForTasks();
    }
  }

  private void takeTurnForTasks() {
    try {
      startTurn();
      runTasks();
    } finally {
      endTurn();
    }
  }

  private void runTasks() {
    if (!tasks.isEmpty()) {
      for (int left = tasks.size(); left > 0; left--) {
        Task task = tasks.poll();
        if (task != null) {
          backlog.addAndGet(-task.size());
          task.work().run();
          link.flushIfLong();
        }
      }
      link.flush();
    }
  }
}
