package org.twinline.tty;

import org.twinline.readline.Readline;

/** The README's program. With an argument, it prints that before each read and has no prompt. */
final class Echo {
  private Echo() {}

  public static void main(String[] arguments) {
    try (var readline = Readline.open(Tty.system())) {
      while (true) {
        System.out.print(String.join("", arguments));
        String line = readline.readLine(arguments.length == 0 ? "> " : "");
        if (line == null) {
          return;
        }
        readline.println("read: " + line + " (" + line.length() + ")");
      }
    }
  }
}
