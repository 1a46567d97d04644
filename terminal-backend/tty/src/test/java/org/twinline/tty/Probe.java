package org.twinline.tty;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.twinline.readline.terminal.Terminal;
import org.twinline.readline.terminal.TerminalInput;
import org.twinline.readline.terminal.TerminalInput.Signal;

/** The program that {@link TtyTest} runs: it reports each input, and some letters are orders. */
final class Probe {
  static final String LONG_TEXT =
      IntStream.range(0, 60_000).mapToObj(Integer::toString).collect(Collectors.joining("é"));

  private static Terminal tty;

  private Probe() {}

  public static void main(String[] arguments) throws Exception {
    tty = Tty.system();
    tty.enterRawMode("<reset>");
    say("ready " + ProcessHandle.current().pid());
    say("interactive " + tty.isInteractive());
    while (true) {
      TerminalInput input = tty.read(1, Terminal.FOREVER);
      if (input instanceof TerminalInput.Bytes bytes) {
        obey(bytes.bytes()[0]);
      } else if (input == Signal.SUSPEND) {
        tty.leaveRawMode();
        tty.suspend();
        tty.enterRawMode("<reset>");
        say("back");
      } else {
        say(input + " " + tty.size().columns());
        if (input == Signal.END) {
          return;
        }
      }
    }
  }

  private static void obey(byte key) throws Exception {
    switch (key) {
      case 'Q' -> {
        tty.close();
        Runtime.getRuntime().halt(0);
      }
      case 'B' -> closeUnderABlockedWriter();
      case 'L' -> {
        Thread.currentThread().interrupt();
        say(LONG_TEXT);
        say("still interrupted " + Thread.interrupted());
      }
      case 'E' -> System.exit(5);
      case 'T' -> throw new IllegalStateException("uncaught");
      case 'K' -> say("erase " + tty.specialKeys().erase());
      case 'M' -> run("stty -a; echo");
      case 'C' -> {
        tty.leaveRawMode();
        run("echo child; read line; echo \"child read $line\"");
        tty.enterRawMode("<reset>");
        say("back");
      }
      case 'S' -> run("until stty -a | grep -q 'intr = ^C'; do :; done; echo slow; exec sleep 100");
      case 'H', 'W' -> {
        tty.setInterruptHandler(key == 'H' ? () -> say("handled") : null);
        tty.leaveRawMode();
        say("working");
        Thread.currentThread().join();
      }
      default -> say("key " + key);
    }
  }

  private static void closeUnderABlockedWriter() throws Exception {
    var writing = new FutureTask<>(() -> say(LONG_TEXT), null);
    var writer = new Thread(writing);
    writer.start();
    while (writer.isAlive() && !Arrays.toString(writer.getStackTrace()).contains("FileChannel")) {
      Thread.yield();
    }
    tty.close();
    writing.get();
    Runtime.getRuntime().halt(0);
  }

  private static void run(String script) throws Exception {
    say("exit " + new ProcessBuilder("sh", "-c", script).inheritIO().start().waitFor());
  }

  private static void say(String line) {
    byte[] bytes = (line + "\n").getBytes(UTF_8);
    tty.write(bytes, 0, bytes.length);
  }
}
