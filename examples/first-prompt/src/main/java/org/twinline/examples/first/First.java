package org.twinline.examples.first;

import org.twinline.readline.Readline;
import org.twinline.tty.Tty;

/** Reads lines with the user's own keys and inputrc, until Ctrl-D. */
public class First {
  public static void main(String[] arguments) {
    try (var readline = Readline.open(Tty.system())) {
      for (String line; (line = readline.readLine("> ")) != null; ) {
        readline.println("read: " + line);
      }
    }
  }
}
