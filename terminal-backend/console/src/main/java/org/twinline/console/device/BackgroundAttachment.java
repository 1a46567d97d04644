package org.twinline.console.device;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.twinline.console.Attachment;
import org.twinline.console.Registration;

/** An attachment's threads, which end together, and with the console at the latest. */
public final class BackgroundAttachment implements Attachment {
  /** The work of one thread. An interrupt asks it to stop. */
  public interface Task {
    void run() throws IOException, InterruptedException;
  }

  private final ConsoleDevice device;
  private final String name;
  private final Runnable release;
  private final List<Thread> threads = new CopyOnWriteArrayList<>();
  private final CompletableFuture<Void> finished = new CompletableFuture<>();
  private final AtomicBoolean closed = new AtomicBoolean();

  /**
   * Creates an attachment with no threads yet.
   *
   * @param release runs once at the end; it must not block, and must unblock the threads
   */
  public BackgroundAttachment(ConsoleDevice device, String name, Runnable release) {
    this.device = device;
    this.name = "twinline-" + name;
    this.release = release;
  }

  /** Adds a thread whose end, or failure to write, does not end the attachment. */
  public BackgroundAttachment beside(Task task) {
    add(
        () -> {
          try {
            task.run();
          } catch (IOException | InterruptedException e) {
            // The other side has gone, or this is closed. The main task reports the end.
            Thread.currentThread().interrupt();
          } catch (RuntimeException | Error e) {
            device.callbacks().report(e);
          }
        });
    return this;
  }

  /** Starts all threads. The attachment ends with this task. */
  public BackgroundAttachment start(Task main) {
    Registration withConsole = device.onClose(this::close);
    add(
        () -> {
          try {
            main.run();
          } catch (Throwable e) {
            if (!closed.get()) {
              stop();
              device.callbacks().report(e);
              finished.completeExceptionally(e);
            }
          } finally {
            withConsole.close();
            close();
          }
        });
    threads.forEach(Thread::start);
    if (closed.get()) {
      threads.forEach(Thread::interrupt);
    }
    return this;
  }

  private void add(Runnable work) {
    var thread = new Thread(work, name);
    thread.setDaemon(true);
    threads.add(thread);
  }

  @Override
  public CompletableFuture<Void> finished() {
    return finished.copy();
  }

  private void stop() {
    if (closed.compareAndSet(false, true)) {
      release.run();
      threads.stream().filter(t -> !t.equals(Thread.currentThread())).forEach(Thread::interrupt);
    }
  }

  @Override
  public void close() {
    stop();
    finished.complete(null);
  }
}
