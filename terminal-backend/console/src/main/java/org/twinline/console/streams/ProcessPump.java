package org.twinline.console.streams;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.twinline.console.Attachment;
import org.twinline.console.Registration;
import org.twinline.console.device.BackgroundAttachment;
import org.twinline.console.device.ConsoleDevice;
import org.twinline.console.streams.StreamPrinter.Writer;

/** Pumps the three pipes of a process. */
public final class ProcessPump {
  /** A process whose output rests this long on an unfinished line counts as waiting for input. */
  private static final long QUIET_MILLIS = 100;

  /** After the process has ended, how long its children's silence ends a run. */
  private static final long LINGER_MILLIS = 1000;

  private static final int BLOCK = 1 << 13;

  private final ConsoleDevice device;
  private final StreamPrinter printer;
  private final Process process;
  private final EditedInput input;
  private final CountDownLatch openPipes = new CountDownLatch(2);
  private final AtomicBoolean printed = new AtomicBoolean();
  private final AtomicInteger printing = new AtomicInteger();
  private final Set<ProcessHandle> children = new LinkedHashSet<>();
  private volatile boolean cutOff;
  private volatile @Nullable IOException failure;

  public ProcessPump(
      ConsoleDevice device, StreamPrinter printer, Process process, EditedInput input) {
    this.device = device;
    this.printer = printer;
    this.process = process;
    this.input = input;
  }

  /** Starts the threads. They end when the process has, and its children have closed the pipes. */
  public Attachment attach() {
    Registration onInterrupt = device.interrupts().addLastResort(this::terminate);
    return start(
        () -> {
          onInterrupt.close();
          terminate();
        },
        () -> {
          watchForPrompts();
          openPipes.await();
          printer.continueWith(Writer.THIS_JVM);
          if (failure != null) {
            throw failure;
          }
        });
  }

  /**
   * Starts the threads.
   *
   * @param atEnd runs when the process has ended and its output is on the screen, or else when the
   *     console closes
   */
  public void run(Runnable atEnd) {
    start(
        atEnd,
        () -> {
          watchForPrompts();
          // A child that outlives the process keeps the pipes open.
          boolean over = false;
          while (!over) {
            over = openPipes.await(LINGER_MILLIS, TimeUnit.MILLISECONDS) || wasQuiet();
          }
        });
  }

  private Attachment start(Runnable atEnd, BackgroundAttachment.Task main) {
    printer.continueWith(Writer.PROCESS_OUTPUT);
    Consumer<String> out = printer.sink(Writer.PROCESS_OUTPUT, () -> cutOff);
    Consumer<String> err = ErrorColor.before(printer.sink(Writer.PROCESS_ERROR, () -> cutOff));
    Runnable release =
        () -> {
          input.end();
          atEnd.run();
        };
    return new BackgroundAttachment(device, "process", release)
        .beside(this::sendLines)
        .beside(() -> show(process.getInputStream(), out))
        .beside(() -> show(process.getErrorStream(), err))
        .start(main);
  }

  private void watchForPrompts() throws InterruptedException {
    while (!process.waitFor(QUIET_MILLIS, TimeUnit.MILLISECONDS)) {
      input.setPrompted(wasQuiet() && printer.endsInPrompt());
    }
    input.setPrompted(false);
  }

  /** Returns whether no output has come since the last call. */
  private boolean wasQuiet() {
    return printing.get() == 0 && !printed.getAndSet(false);
  }

  private void show(InputStream pipe, Consumer<String> sink) {
    try (pipe;
        var text = new WholeTextOutput(sink)) {
      byte[] block = new byte[BLOCK];
      for (int count; !cutOff && (count = pipe.read(block)) >= 0; ) {
        printing.incrementAndGet();
        try {
          input.setPrompted(false);
          text.write(block, 0, count);
        } finally {
          printed.set(true);
          printing.decrementAndGet();
        }
      }
    } catch (IOException e) {
      failure = e;
    } finally {
      openPipes.countDown();
    }
  }

  private void sendLines() throws IOException {
    try (OutputStream pipe = process.getOutputStream()) {
      byte[] block = new byte[BLOCK];
      for (int count; (count = input.read(block)) >= 0; ) {
        pipe.write(block, 0, count);
        pipe.flush();
      }
    }
  }

  /** Drops any output that is still to come. */
  public void cutOff() {
    cutOff = true;
  }

  /** Asks the process and its children to end. Their last output is still read. */
  public void terminate() {
    signal(ProcessHandle::destroy, Process::destroy);
  }

  /** Ends the process, and the children that it has or had when it was asked to end. */
  public void kill() {
    signal(ProcessHandle::destroyForcibly, Process::destroyForcibly);
  }

  /** A handle is preferred, because {@link Process#destroy} also closes the pipes. */
  private synchronized void signal(Consumer<ProcessHandle> byHandle, Consumer<Process> otherwise) {
    try {
      if (process.isAlive()) {
        process.descendants().forEach(children::add);
        byHandle.accept(process.toHandle());
      }
      children.forEach(byHandle);
    } catch (UnsupportedOperationException noHandle) {
      otherwise.accept(process);
    }
  }
}
