package org.twinline.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.twinline.console.contract.Await.eventually;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.twinline.readline.Readline;

/** A console whose editor ignores the user's inputrc, and that must end with no thread or error. */
@Timeout(120)
abstract class ConsoleFixture {
  final Console console = new Console();
  final ConsoleStreams streams = console.streams();
  final Readline readline = Readline.builder(console.terminal()).withoutInputrc().open();
  final List<Throwable> failures = new CopyOnWriteArrayList<>();

  @BeforeEach
  void connect() {
    streams.setReadline(readline);
    console.setOnError(failures::add);
  }

  @AfterEach
  void closingLeavesNoThreadAndNoFailure() {
    console.close();
    Screens.awaitNoThreads();
    assertThat(failures).isEmpty();
  }

  static <T> FutureTask<T> inBackground(Callable<T> work) {
    var task = new FutureTask<>(work);
    new Thread(task).start();
    return task;
  }

  String screen() {
    return Screens.text(console);
  }

  void awaitScreen(String text) {
    Screens.await(console, text);
  }

  /** Waits until a line is being edited, which turns bracketed paste on. */
  void awaitEditing() {
    eventually(() -> assertThat(console.emulator().input().bracketsPaste()).isTrue());
  }

  static void awaitState(Run run, Run.State state) {
    eventually(() -> assertThat(run.state()).isEqualTo(state));
  }
}
