package org.twinline.repl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.twinline.readline.Environment;
import org.twinline.readline.Readline;
import org.twinline.testkit.FakeTerminal;

/** A REPL on a fake terminal, and the person who types at it. */
final class RunningRepl implements AutoCloseable {
  static final Duration PATIENCE = Duration.ofSeconds(90);

  final FakeTerminal terminal = new FakeTerminal(160, 300);
  final CompletableFuture<Void> finished;
  private final Readline readline;

  RunningRepl(Path folder, Function<Readline, CompletableFuture<Void>> start) {
    readline =
        Readline.builder(terminal)
            .environment(new Environment(Map.of(), folder, folder))
            .withoutInputrc()
            .open();
    finished = start.apply(readline);
  }

  static RunningRepl java(Path folder, UnaryOperator<JavaRepl> choices) {
    return new RunningRepl(folder, readline -> choices.apply(JavaRepl.on(readline)).start());
  }

  /** Types keys once the REPL reads. */
  RunningRepl type(String keys) {
    await("a prompt", terminal::isRaw);
    terminal.send(keys);
    return this;
  }

  /** Types an entry on an empty screen, and waits until it has run and printed a text. */
  RunningRepl enter(String entry, String printed) {
    await("an empty prompt", () -> terminal.isRaw() && screen().matches("(?s)(.*\n)?\\w+> ?"));
    type("\f");
    await("an empty screen", () -> screen().matches("\\w+> ?"));
    type(entry + "\r");
    await(printed + " and a prompt", () -> terminal.isRaw() && screen().matches("(?s).*\n\\w+> ?"));
    assertThat(screen()).contains(printed);
    return this;
  }

  RunningRepl pressCtrlC() {
    terminal.send("\003");
    return this;
  }

  /** Waits until the screen holds a text. */
  RunningRepl shows(String text) {
    await(text, () -> screen().contains(text));
    return this;
  }

  String screen() {
    return String.join("\n", terminal.screen());
  }

  void await(String what, BooleanSupplier condition) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      assertThat(
              System.nanoTime() < deadline
                  && (finished.isCancelled() || !finished.isCompletedExceptionally()))
          .as(() -> "Waited for " + what + " on\n" + screen())
          .isTrue();
      LockSupport.parkNanos(2_000_000);
    }
  }

  @Override
  public void close() {
    readline.close();
    assertThat(finished.exceptionally(failure -> null)).succeedsWithin(PATIENCE);
  }
}
