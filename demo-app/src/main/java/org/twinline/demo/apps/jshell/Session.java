package org.twinline.demo.apps.jshell;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import jdk.jshell.JShell;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.TextStyle;
import org.twinline.readline.terminal.Terminal;
import org.twinline.readline.terminal.TerminalInput;

/**
 * The JShell behind the REPL. It starts in the background, runs snippets in a second JVM, and
 * starts afresh when that JVM ends.
 */
final class Session implements AutoCloseable {
  private static final List<String> IMPORTS =
      List.of(
          "java.io",
          "java.math",
          "java.nio.file",
          "java.time",
          "java.util",
          "java.util.concurrent",
          "java.util.function",
          "java.util.regex",
          "java.util.stream");

  /** A tty sends Ctrl-C to every process of the job, and the second JVM must outlive it. */
  private static final String IGNORE_INTERRUPTS =
      "{ sun.misc.Signal.handle(new sun.misc.Signal(\"INT\"), sun.misc.SignalHandler.SIG_IGN); }";

  private static final long POLL_MILLIS = 100;

  private final Terminal terminal;
  private final Printer printer;
  private Start start;

  /** Says that JShell cannot start here. */
  static final class Unavailable extends RuntimeException {
    private static final long serialVersionUID = 1;

    Unavailable(@Nullable Throwable cause) {
      super("Cannot start JShell: " + cause, cause);
    }
  }

  /** One JShell, from its launch to its end. */
  private static final class Start {
    final CompletableFuture<JShell> shell;
    volatile boolean ended;
    private volatile @Nullable JShell ready;

    Start(Printer printer) {
      shell = inBackground(() -> launch(printer));
    }

    private JShell launch(Printer printer) {
      var temporaries = new AtomicInteger();
      JShell launched =
          JShell.builder()
              .out(printer.stream(TextStyle.PLAIN))
              .err(printer.stream(Printer.ERROR))
              .tempVariableNameGenerator(() -> "$" + temporaries.incrementAndGet())
              .remoteVMOptions("-Dfile.encoding=UTF-8", "-XX:+UseSerialGC")
              .build();
      launched.onShutdown(closed -> ended = true);
      launched.eval(IGNORE_INTERRUPTS).forEach(event -> launched.drop(event.snippet()));
      IMPORTS.forEach(name -> launched.eval("import " + name + ".*;"));
      ready = launched;
      if (ended) {
        launched.close();
      }
      return launched;
    }

    /** Ends the second JVM. If it is still starting, that happens once it has, or along with us. */
    void close() {
      ended = true;
      JShell running = ready;
      if (running != null) {
        running.close();
      }
    }
  }

  Session(Terminal terminal, Printer printer) {
    this.terminal = terminal;
    this.printer = printer;
    start = new Start(printer);
  }

  private static <T> CompletableFuture<T> inBackground(Supplier<T> work) {
    return CompletableFuture.supplyAsync(
        work,
        task -> {
          var thread = new Thread(task, "twinline-jshell");
          thread.setDaemon(true);
          thread.start();
        });
  }

  /** Returns the shell, once it has started. */
  JShell shell() {
    // A Ctrl-C that comes early enough ends the launch, which then gets a second try.
    if (start.shell.handle((shell, failure) -> failure != null).join()) {
      reset();
    } else if (start.ended) {
      restartAfterEnd();
    }
    try {
      return start.shell.join();
    } catch (CompletionException failure) {
      throw new Unavailable(failure.getCause());
    }
  }

  /**
   * Does work that runs the user's code. Ctrl-C stops that code, and a second Ctrl-C ends its JVM.
   *
   * @return the result, or nothing if the work was cut short, which the user has then been told
   */
  <T> Optional<T> run(Supplier<T> work) {
    JShell shell = start.shell.join();
    var interrupts = new AtomicInteger();
    terminal.setInterruptHandler(
        () -> {
          interrupts.incrementAndGet();
          printer.setDiscarding(true);
        });
    try {
      CompletableFuture<T> result = inBackground(work);
      while (!isDoneSoon(result) && !start.ended) {
        if (terminal.isInteractive() && terminal.read(0, 0) == TerminalInput.Signal.END) {
          interrupts.incrementAndGet();
        }
        if (interrupts.get() > 1) {
          shell.close();
        } else if (interrupts.get() > 0) {
          // This does nothing while the code is still being compiled, so it is repeated.
          shell.stop();
        }
      }
      if (interrupts.get() > 0) {
        printer.interrupted();
      }
      if (start.ended) {
        restartAfterEnd();
        return Optional.empty();
      }
      return interrupts.get() > 0 ? Optional.empty() : Optional.of(result.join());
    } catch (CompletionException failure) {
      printer.error("JShell failed: " + failure.getCause());
      return Optional.empty();
    } catch (InterruptedException cancelled) {
      shell.close();
      Thread.currentThread().interrupt();
      return Optional.empty();
    } finally {
      terminal.setInterruptHandler(null);
      printer.setDiscarding(false);
      printer.endRow();
    }
  }

  private static boolean isDoneSoon(Future<?> result) throws InterruptedException {
    try {
      result.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      return true;
    } catch (ExecutionException | TimeoutException notYetOrFailed) {
      return result.isDone();
    }
  }

  private void restartAfterEnd() {
    printer.note(
        "The snippets' JVM ended, and its variables and methods with it. Starting afresh.");
    reset();
  }

  /** Forgets all snippets. */
  void reset() {
    close();
    start = new Start(printer);
  }

  @Override
  public void close() {
    start.close();
  }
}
