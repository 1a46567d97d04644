package org.twinline.jline.programs;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.twinline.console.Console;
import org.twinline.emulator.TerminalType;
import org.twinline.jline.JLineConsole;
import org.twinline.jline.TwinlineReaderBuilder;
import org.twinline.readline.terminal.TerminalSize;

/** Embeds a program as an application would. Standard input and output stand in for the widget. */
public final class InConsole {
  public static final TerminalType TYPE = TerminalType.XTERM_256COLOR;
  public static final TerminalSize SIZE = new TerminalSize(100, 70);

  private InConsole() {}

  public static void main(String[] arguments) throws Exception {
    InputStream keys = System.in;
    PrintStream screen = System.out;
    var console = new Console(TYPE, SIZE);
    console.onOutput(
        bytes -> {
          screen.writeBytes(bytes);
          screen.flush();
        });
    var typist = new Thread(() -> type(keys, console));
    typist.setDaemon(true);
    typist.start();

    console.streams().redirectSystemStreams();
    JLineConsole.install(console);
    if (arguments[0].equals("TWINLINE")) {
      TwinlineReaderBuilder.install();
    }
    Class.forName(arguments[1])
        .getMethod("main", String[].class)
        .invoke(null, (Object) Arrays.copyOfRange(arguments, 2, arguments.length));
    System.exit(0);
  }

  private static void type(InputStream keys, Console console) {
    byte[] block = new byte[1024];
    try {
      for (int count; (count = keys.read(block)) >= 0; ) {
        console.type(Arrays.copyOf(block, count));
      }
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }
}
