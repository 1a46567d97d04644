package org.twinline.tty;

import com.sun.jna.Memory;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import org.twinline.readline.ReadRequest;
import org.twinline.readline.ReadResult;
import org.twinline.readline.Readline;

/** The program that {@link WindowsConsoleTest} runs. It puts key events into its own console. */
final class WindowsProbe {
  private static final NativeLibrary KERNEL = NativeLibrary.getInstance("kernel32");
  private static final int LEFT_CTRL = 0x8;
  private static final int ALT_GR = 0x9;

  private WindowsProbe() {}

  public static void main(String[] arguments) throws Exception {
    if (arguments[0].equals("compare-modes")) {
      compareModesAround(arguments[1]);
      return;
    }
    try (var readline = Readline.open(Tty.system())) {
      switch (arguments[0]) {
        case "keys" -> keys(readline);
        case "child" -> child(readline);
        case "handler" -> handler(readline);
        case "exit" -> {
          readline.start(ReadRequest.prompt("> "), result -> {});
          System.exit(5);
        }
        default -> {
          call("SetConsoleCtrlHandler", null, 0);
          call("GenerateConsoleCtrlEvent", 0, 0);
          Thread.currentThread().join();
        }
      }
    }
  }

  private static void keys(Readline readline) {
    type("dropped");
    press('C', '\3', LEFT_CTRL);
    readline.println("first " + readline.read(ReadRequest.prompt("> ")).getClass().getSimpleName());
    type("one two");
    press('B', 'b', 0x1);
    press('Q', '@', ALT_GR);
    type("😀");
    press(0x2e, '\0', 0x100 | LEFT_CTRL);
    type("\r");
    var line = (ReadResult.Line) readline.read(ReadRequest.prompt("> "));
    readline.println("second " + line.text().replace("😀", "smile") + ".");
  }

  private static void child(Readline readline) throws Exception {
    type("mine\rtheirs\r");
    readline.println("we read " + readline.readLine("> "));
    new ProcessBuilder("cmd", "/v:on", "/c", "set /p line=& echo child read !line!")
        .inheritIO()
        .start()
        .waitFor();
  }

  private static void handler(Readline readline) throws InterruptedException {
    var handled = new CountDownLatch(1);
    readline.terminal().setInterruptHandler(handled::countDown);
    call("SetConsoleCtrlHandler", null, 0);
    call("GenerateConsoleCtrlEvent", 0, 0);
    handled.await();
    readline.println("handled");
  }

  /** Stands for the user's shell, which outlasts the program and a Ctrl-C. */
  private static void compareModesAround(String task) throws Exception {
    call("SetConsoleCtrlHandler", null, 1);
    String before = modes();
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    var program =
        new ProcessBuilder(java, "-XX:TieredStopAtLevel=1", WindowsProbe.class.getName(), task);
    int status = program.inheritIO().start().waitFor();
    System.out.println("status " + status + ", restored " + modes().equals(before) + ".");
  }

  private static String modes() {
    int[] in = new int[1];
    int[] out = new int[1];
    call("GetConsoleMode", handle(-10), in);
    call("GetConsoleMode", handle(-11), out);
    return in[0] + " " + out[0];
  }

  private static void type(String text) {
    text.chars().forEach(unit -> press(unit == '\r' ? unit : 0, (char) unit, 0));
  }

  private static void press(int code, char character, int state) {
    try (var record = new Memory(20)) {
      record.clear();
      record.setShort(0, (short) 1);
      record.setShort(8, (short) 1);
      record.setShort(10, (short) code);
      record.setShort(14, (short) character);
      record.setInt(16, state);
      // Raw mode is not on yet, and Windows would take Ctrl-C for a signal.
      int[] mode = new int[1];
      call("GetConsoleMode", handle(-10), mode);
      call("SetConsoleMode", handle(-10), mode[0] & ~1);
      for (int down : new int[] {1, 0}) {
        record.setInt(4, down);
        call("WriteConsoleInputW", handle(-10), record, 1, new int[1]);
      }
      call("SetConsoleMode", handle(-10), mode[0]);
    }
  }

  private static Pointer handle(int standard) {
    return KERNEL.getFunction("GetStdHandle").invokePointer(new Object[] {standard});
  }

  private static void call(String function, Object... arguments) {
    if (KERNEL.getFunction(function).invokeInt(arguments) == 0) {
      throw new IllegalStateException(function + " failed");
    }
  }
}
