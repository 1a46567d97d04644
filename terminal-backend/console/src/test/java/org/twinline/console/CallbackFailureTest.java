package org.twinline.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.twinline.console.contract.Await.eventually;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class CallbackFailureTest {
  private final Console console = new Console();
  private final BlockingQueue<Throwable> reported = new LinkedBlockingQueue<>();

  private static void fail() {
    throw new AssertionError("broken callback");
  }

  @BeforeEach
  void collectReports() {
    console.setOnError(reported::add);
  }

  @AfterEach
  void closingLeavesNoThread() {
    console.close();
    Screens.awaitNoThreads();
  }

  @Test
  void aBellListenerEndsNeitherTheChildNorOtherListeners() throws Exception {
    var rings = new ByteArrayOutputStream();
    console.onBell(CallbackFailureTest::fail);
    console.onBell(() -> rings.write(1));
    var output = new ByteArrayInputStream("one\007 two".getBytes(UTF_8));
    console.attach(output, OutputStream.nullOutputStream(), size -> {}).finished().get();
    assertThat(Screens.text(console)).isEqualTo("one two");
    assertThat(rings.size()).isEqualTo(1);
    assertThat(reported.take()).hasMessage("broken callback");
  }

  @Test
  void anOutputListenerThatFailsOnItsOwnReportIsReportedOnce() {
    console.setOnError(failure -> console.streams().out().println(failure.getMessage()));
    console.onOutput(bytes -> fail());
    console.feed("text\r\n");
    Screens.awaitNoThreads();
    assertThat(Screens.text(console).lines()).containsExactlyInAnyOrder("text", "broken callback");
  }

  @Test
  void keysStillArriveAfterAResizeListenerFailed() throws Exception {
    var keys = new ByteArrayOutputStream();
    console.attach(keys, size -> fail());
    console.type("a");
    eventually(() -> assertThat(keys.toString(UTF_8)).isEqualTo("a"));
    assertThat(reported.take()).hasMessage("broken callback");
  }

  @Test
  void anInterruptHandlerIsCalledAgain() throws Exception {
    console.setOnInterrupt(CallbackFailureTest::fail);
    for (int i = 0; i < 20; i++) {
      console.type("\003");
      assertThat(reported.take()).hasMessage("broken callback");
    }
  }

  @Test
  void anErrorHandlerThatFailsHasBothFailuresPrinted() {
    console.setOnError(
        failure -> {
          throw new IllegalStateException("broken handler");
        });
    var printed = new ByteArrayOutputStream();
    console.onOutput(printed::writeBytes);
    console.onBell(CallbackFailureTest::fail);
    console.streams().redirectSystemStreams();
    console.feed("\007");
    eventually(
        () -> assertThat(printed.toString(UTF_8)).contains("broken callback", "broken handler"));
  }
}
