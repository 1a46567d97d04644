package org.twinline.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.twinline.console.contract.Await.eventually;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.twinline.emulator.Emulator;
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

  /** Returns the scrollback and the screen, with wrapped rows joined. */
  static List<String> transcript(Console console) {
    Emulator emulator = console.emulator();
    List<String> lines = new ArrayList<>();
    var joined = new StringBuilder();
    long last = emulator.screenLine() + emulator.rows() - 1;
    for (long number = emulator.firstLine(); number <= last; number++) {
      Line row = emulator.line(number).orElseThrow();
      joined.append(row.text(0, row.length()));
      if (!row.wrapped()) {
        lines.add(joined.toString().stripTrailing());
        joined.setLength(0);
      }
    }
    while (!lines.isEmpty() && lines.get(lines.size() - 1).isEmpty()) {
      lines.remove(lines.size() - 1);
    }
    return lines;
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
