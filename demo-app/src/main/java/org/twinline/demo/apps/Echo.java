package org.twinline.demo.apps;

import org.twinline.readline.Readline;

/** Prints each line back. */
final class Echo {
  private Echo() {}

  static void run(Readline readline) {
    for (String line; (line = readline.readLine("> ")) != null; ) {
      readline.println("read: " + line);
    }
  }
}
