package org.twinline.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.twinline.console.contract.Await.eventually;

import java.util.List;
import java.util.stream.Collectors;
import org.twinline.emulator.Line;

/** A console's screen, for assertions. */
final class Screens {
  private Screens() {}

  static String text(Console console) {
    return console.emulator().frame().lines().stream()
        .map(Line::text)
        .collect(Collectors.joining("\n"))
        .stripTrailing();
  }

  static void await(Console console, String text) {
    eventually(() -> assertThat(text(console)).isEqualTo(text));
  }

  static void awaitNoThreads() {
    eventually(
        () -> {
          List<String> names =
              Thread.getAllStackTraces().keySet().stream().map(Thread::getName).toList();
          assertThat(names).noneMatch(name -> name.startsWith("twinline"));
        });
  }
}
