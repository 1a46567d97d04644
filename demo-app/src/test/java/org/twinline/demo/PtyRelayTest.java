package org.twinline.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.twinline.testkit.FakeTerminal;
import org.twinline.tty.PtyProcess;
import org.twinline.tty.PtyRelay;

/** A child on a pty, on a terminal that is not this process's own. */
@Timeout(30)
@EnabledOnOs({OS.LINUX, OS.MAC})
class PtyRelayTest {
  private final FakeTerminal terminal = new FakeTerminal(33, 7);

  private FutureTask<Integer> start(String script) {
    var relay =
        new FutureTask<>(() -> PtyRelay.run(PtyProcess.builder("sh", "-c", script), terminal));
    new Thread(relay).start();
    return relay;
  }

  private void awaitRow(String row) {
    while (!terminal.screen().contains(row)) {
      assertThat(Thread.interrupted()).as("%s in %s", row, terminal.screen()).isFalse();
      Thread.yield();
    }
  }

  @Test
  void theChildGetsKeysSizeAndItsOwnLineFeeds() throws Exception {
    FutureTask<Integer> relay =
        start("stty size; read x; stty size; stty -opost; printf 'a\\nb'; exit $x");
    awaitRow("7 33");
    terminal.resize(40, 9);
    terminal.send("5\r");
    assertThat(relay.get()).isEqualTo(5);
    assertThat(terminal.screen()).containsExactly("7 33", "5", "9 40", "a", " b");
    assertThat(terminal.isRaw()).isFalse();
  }

  @Test
  void theInterruptKeyIsTheChilds() throws Exception {
    FutureTask<Integer> relay = start("echo ready; exec cat");
    awaitRow("ready");
    terminal.send("\3");
    assertThat(relay.get()).isEqualTo(130);
  }

  @Test
  void theEndOfInputHangsTheChildUp() throws Exception {
    FutureTask<Integer> relay = start("echo ready; exec sleep 600");
    awaitRow("ready");
    terminal.endInput();
    assertThat(relay.get()).isEqualTo(129);
  }
}
