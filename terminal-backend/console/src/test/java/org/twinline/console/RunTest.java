package org.twinline.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.twinline.console.Run.State.ENDED;
import static org.twinline.console.Run.State.RUNNING;
import static org.twinline.console.Run.State.WAITING_FOR_INPUT;
import static org.twinline.console.contract.Await.eventually;

import java.io.PrintStream;
import java.util.List;
import java.util.Scanner;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.twinline.emulator.Style;
import org.twinline.readline.ReadRequest;

class RunTest extends ConsoleFixture {
  private final Semaphore goOn = new Semaphore(0);

  private static int greet(Run run) {
    run.out().print("Name: ");
    run.out().println("Hello, " + new Scanner(run.in(), UTF_8).nextLine());
    return 0;
  }

  @Test
  void aRunTellsItsStatesAndItsStatus() throws Exception {
    List<Run.State> states = new CopyOnWriteArrayList<>();
    Run run =
        console.run(
            self -> {
              goOn.acquire();
              return greet(self) + 7;
            });
    run.onStateChange(states::add);
    goOn.release();
    eventually(() -> assertThat(states).containsExactly(RUNNING, WAITING_FOR_INPUT));
    assertThat(run.exitStatus()).isEmpty();
    console.type("Al\r");
    assertThat(run.finished().get()).isEqualTo(7);
    assertThat(run.exitStatus()).hasValue(7);
    assertThat(states).containsExactly(RUNNING, WAITING_FOR_INPUT, RUNNING, ENDED);
    assertThat(screen()).isEqualTo("Name: Al\nHello, Al");
  }

  @Test
  void noInputLeaksIntoTheNextRun() throws Exception {
    Run first =
        console.run(
            run -> {
              goOn.acquire();
              return run.in().read();
            });
    console.type("yes\rmore\rhalf");
    awaitScreen("yes\nmore\nhalf");
    goOn.release();
    assertThat(first.finished().get()).isEqualTo('y');
    assertThat(first.in().read()).isEqualTo(-1);
    console.type("between\r");
    Run second = console.run(RunTest::greet);
    awaitState(second, WAITING_FOR_INPUT);
    console.type("Al\r");
    second.finished().get();
    assertThat(screen()).isEqualTo("yes\nmore\nName: Al\nHello, Al");
  }

  @Test
  void stopEndsAReadAndItsPromptIsNotTheNextRuns() throws Exception {
    Run first = console.run(RunTest::greet);
    awaitState(first, WAITING_FOR_INPUT);
    console.type("half");
    awaitScreen("Name: half");
    first.stop();
    assertThat(first.finished().get()).isEqualTo(130);
    Run second = console.run(run -> run.in().read());
    console.type("x\014\r");
    assertThat(second.finished().get()).isEqualTo('x');
    assertThat(screen()).isEqualTo("x");
  }

  @Test
  void aTaskCanUseStreamsThatWereRedirectedBeforeIt() throws Exception {
    streams.redirectSystemStreams();
    Run run = console.run(self -> System.in.read());
    awaitState(run, WAITING_FOR_INPUT);
    console.type("yes\r");
    assertThat(run.finished().get()).isEqualTo('y');
    assertThat(System.in.available()).isZero();
  }

  @Test
  void ctrlCStopsARun() throws Exception {
    Run run = console.run(RunTest::greet);
    awaitEditing();
    console.type("\003");
    assertThat(run.finished().get()).isEqualTo(130);
    assertThat(screen()).isEqualTo("Name: ^C");
  }

  @Test
  void aTaskThatIgnoresStopIsCutOff() throws Exception {
    Run run =
        console.run(
            self -> {
              self.out().print("\033[31mstuck");
              goOn.acquireUninterruptibly();
              self.out().println("late");
              return 0;
            });
    awaitScreen("stuck");
    run.stop();
    assertThat(run.finished().get()).isEqualTo(137);
    goOn.release();
    Screens.awaitNoThreads();
    streams.out().print("next");
    assertThat(screen()).isEqualTo("stuck\nnext");
    assertThat(console.emulator().frame().lines().get(1).style(0)).isEqualTo(Style.PLAIN);
    assertThat(run.exitStatus()).hasValue(137);
  }

  @Test
  void aFailureIsPrintedAndTheSystemStreamsComeBack() throws Exception {
    PrintStream before = System.out;
    Run run =
        console.run(
            self -> {
              self.redirectSystemStreams();
              System.out.println("hello");
              throw new AssertionError("broken");
            });
    assertThat(run.finished().get()).isEqualTo(1);
    assertThat(screen()).startsWith("hello\njava.lang.AssertionError: broken\n");
    assertThat(System.out).isSameAs(before);
  }

  @Test
  void theConsoleIsReadOnlyFromOneRunsEndToTheNext() throws Exception {
    console.run(run -> 0).readOnlyWhenEnded().finished().get();
    assertThat(console.isReadOnly()).isTrue();
    console.type("dropped");
    console.setReadOnly(false);
    console.type("kept\r");
    assertThat(readline.readLine("")).isEqualTo("kept");
    console.setReadOnly(true);
    console.run(run -> 0).finished().get();
    assertThat(console.isReadOnly()).isFalse();
  }

  @Test
  void oneRunAtATimeAndClosingTheConsoleEndsIt() throws Exception {
    Run first = console.run(RunTest::greet);
    assertThatIllegalStateException()
        .isThrownBy(() -> console.run(RunTest::greet))
        .withMessageContaining("Another run");
    first.close();
    Run second =
        console.run(
            run -> {
              goOn.acquire();
              return 0;
            });
    console.close();
    assertThat(second.exitStatus()).hasValue(137);
    assertThatIllegalStateException()
        .isThrownBy(() -> console.run(RunTest::greet))
        .withMessageContaining("closed");
  }

  @Test
  void aTaskCanReadASecretBetweenLines() throws Exception {
    Run run =
        console.run(
            self -> {
              readline.readLine(ReadRequest.prompt("Password: ").masked());
              return greet(self);
            });
    awaitScreen("Password:");
    console.type("secret\r");
    awaitState(run, WAITING_FOR_INPUT);
    console.type("Al\r");
    run.finished().get();
    assertThat(screen()).isEqualTo("Password:\nName: Al\nHello, Al");
  }

  @Test
  void aListenerThatThrowsIsReportedAndTheRunEnds() throws Exception {
    Run run = console.run(RunTest::greet);
    run.onStateChange(
        state -> {
          if (state == ENDED) {
            throw new AssertionError("broken");
          }
        });
    console.type("Al\r");
    assertThat(run.finished().get()).isZero();
    eventually(() -> assertThat(failures).singleElement().isInstanceOf(AssertionError.class));
    failures.clear();
  }
}
