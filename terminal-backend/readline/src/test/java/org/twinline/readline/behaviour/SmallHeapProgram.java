package org.twinline.readline.behaviour;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.twinline.readline.Readline;
import org.twinline.readline.terminal.StreamTerminal;
import org.twinline.readline.terminal.TerminalSize;
import org.twinline.testkit.Keys;

/**
 * Types a huge input at an editor, and prints what became of it. {@link MemoryLimitsTest} runs it.
 */
final class SmallHeapProgram {
  private SmallHeapProgram() {}

  /** Takes the piece to paste, how many times over, and the keys that follow the paste. */
  public static void main(String[] arguments) {
    byte[] piece =
        arguments[0].replace("LF", "\n").replace("HAN", "日").repeat(1000).getBytes(UTF_8);
    List<InputStream> parts = new ArrayList<>();
    parts.add(stream("kept\033[200~"));
    for (int i = 0; i < Integer.parseInt(arguments[1]) / 1000; i++) {
      parts.add(new ByteArrayInputStream(piece));
    }
    parts.add(stream("\033[201~" + String.join("", Keys.parse(arguments[2]))));
    var keys = new SequenceInputStream(Collections.enumeration(parts));
    try (var readline =
        Readline.builder(
                StreamTerminal.open(
                    keys, OutputStream.nullOutputStream(), "xterm", TerminalSize.DEFAULT))
            .withoutInputrc()
            .onError(failure -> System.out.println(failure.getMessage().replaceAll("\\d+", "N")))
            .open()) {
      System.out.println(readline.readLine("> ").length());
    }
  }

  private static InputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(UTF_8));
  }
}
