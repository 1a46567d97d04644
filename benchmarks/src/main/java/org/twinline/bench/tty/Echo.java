package org.twinline.bench.tty;

import org.twinline.readline.Readline;
import org.twinline.tty.Tty;

/** The README's tty program. */
public final class Echo {
  private Echo() {}

  public static void main(String[] arguments) {
    try (var readline = Readline.open(Tty.system())) {
      for (String line; (line = readline.readLine("> ")) != null; ) {
        readline.println("read: " + line);
      }
    }
  }
}
