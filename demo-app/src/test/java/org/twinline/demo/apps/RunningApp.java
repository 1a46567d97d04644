package org.twinline.demo.apps;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.twinline.readline.Environment;
import org.twinline.readline.Readline;
import org.twinline.testkit.FakeTerminal;

/** An example application on a thread of its own, and the person who types at it. */
final class RunningApp implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(90);

  final FakeTerminal terminal = new FakeTerminal(200, 200);
  private final Readline readline;
  private final CompletableFuture<Void> finished;

  RunningApp(Example example, Path folder) {
    readline =
        Readline.builder(terminal)
            .environment(new Environment(Map.of(), folder, folder))
            .withoutInputrc()
            .open();
    finished =
        CompletableFuture.runAsync(() -> example.run(readline), task -> new Thread(task).start());
  }

  /** Types keys once the application reads. */
  RunningApp type(String keys) {
    await("a prompt", terminal::isRaw);
    terminal.send(keys);
    return this;
  }

  /** Waits until the screen holds a text. */
  RunningApp shows(String text) {
    await(text, () -> screen().contains(text));
    return this;
  }

  String screen() {
    return String.join("\n", terminal.screen());
  }

  private void await(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      assertThat(System.nanoTime() < deadline && !finished.isCompletedExceptionally())
          .as(() -> "Waited for " + what + " on\n" + screen())
          .isTrue();
      LockSupport.parkNanos(2_000_000);
    }
  }

  /** Waits until the application has returned. */
  void ends() {
    assertThat(finished).succeedsWithin(PATIENCE);
  }

  @Override
  public void close() {
    readline.close();
    ends();
  }
}
