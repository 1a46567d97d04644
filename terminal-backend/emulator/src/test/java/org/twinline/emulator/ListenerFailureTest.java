package org.twinline.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ListenerFailureTest {
  @Test
  void whateverAListenerThrowsIsReportedAndParsingGoesOn() throws InterruptedException {
    List<String> heard = new ArrayList<>();
    var listener =
        new EmulatorListener() {
          @Override
          public void bell() {
            throw new AssertionError("bell");
          }

          @Override
          public void titleChanged(String title) {
            heard.add(title);
          }

          @Override
          public void screenChanged() {
            throw new StackOverflowError("changed");
          }
        };
    Emulator emulator = Emulator.builder(10, 2).listener(listener).build();
    var writer =
        new Thread(() -> emulator.write("\007\033]2;title\007" + "\r".repeat(20_000) + "end"));
    writer.setUncaughtExceptionHandler((thread, failure) -> heard.add(failure.getMessage()));
    writer.start();
    writer.join();
    assertThat(heard).containsExactly("bell", "title", "changed", "changed");
    assertThat(emulator.rowText(0)).isEqualTo("end");
  }
}
