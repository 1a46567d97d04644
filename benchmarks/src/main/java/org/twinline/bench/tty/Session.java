package org.twinline.bench.tty;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.twinline.bench.Programs;
import org.twinline.bench.Workload;
import org.twinline.bench.WrongResult;
import org.twinline.emulator.Emulator;
import org.twinline.readline.terminal.TerminalSize;
import org.twinline.tty.PtyProcess;

/** One run of an echo program on a pty. Times are milliseconds since just before it was started. */
final class Session implements AutoCloseable {
  private static final int PATIENCE_SECONDS = 120;

  /** Fewer bytes than a pty's queue holds, so that writing them never blocks. */
  private static final int QUEUE = 1000;

  private final Emulator emulator = new Emulator(Workload.COLUMNS, Workload.ROWS);
  private final byte[] block = new byte[1 << 16];
  private final long started;
  private final PtyProcess process;

  /** All output, one char for each byte. */
  private final StringBuilder output = new StringBuilder();

  private int awaited;
  private int emulated;
  private double lastArrival;

  /** Starts a program, in an empty home folder, with the text of its init file. */
  Session(List<String> command, String inputrc) throws IOException {
    Path home = Files.createDirectories(Programs.scratch("home"));
    Path file = Files.writeString(Programs.scratch("inputrc"), inputrc);
    PtyProcess.Builder builder =
        PtyProcess.builder(command)
            .size(new TerminalSize(Workload.COLUMNS, Workload.ROWS))
            .environment(Map.of("TERM", "xterm-256color", "LC_ALL", "C.UTF-8"))
            .variable("PATH", "/usr/bin:/bin")
            .variable("HOME", home.toString())
            .variable("INPUTRC", file.toString());
    started = System.nanoTime();
    process = builder.start();
    CompletableFuture.delayedExecutor(PATIENCE_SECONDS, TimeUnit.SECONDS)
        .execute(process::destroyForcibly);
  }

  double now() {
    return (System.nanoTime() - started) / 1e6;
  }

  /** Types, and returns the time at which it began. */
  double send(String keys) {
    byte[] bytes = keys.getBytes(UTF_8);
    double time = now();
    if (bytes.length < QUEUE) {
      write(bytes);
    } else {
      new Thread(() -> write(bytes)).start();
    }
    return time;
  }

  private void write(byte[] bytes) {
    try {
      process.getOutputStream().write(bytes);
    } catch (IOException problem) {
      throw new UncheckedIOException(problem);
    }
  }

  double awaitPrompt() throws IOException {
    return await("> ");
  }

  /** Waits for the program to print the line that it has read, and checks it. */
  double awaitLine(String expected) throws IOException {
    await("read: ");
    int start = awaited;
    double time = await("\r\n");
    WrongResult.check("the line", expected, output.substring(start, awaited - 2));
    return time;
  }

  /** Waits for some ASCII after what was last awaited, and returns when it came. */
  double await(String text) throws IOException {
    int found;
    while ((found = output.indexOf(text, awaited)) < 0) {
      awaited = Math.max(awaited, output.length() - text.length());
      receive();
    }
    awaited = found + text.length();
    return lastArrival;
  }

  /** Waits for the screen to look right, and returns when the output that did it came. */
  double awaitScreen(Predicate<Emulator> condition) throws IOException {
    while (!condition.test(screen())) {
      receive();
    }
    awaited = output.length();
    return lastArrival;
  }

  /** Types a key, and returns how long the screen took to show its effect. */
  double press(String key, Predicate<Emulator> effect) throws IOException {
    double start = send(key);
    return awaitScreen(effect) - start;
  }

  static String cursorRow(Emulator screen) {
    return screen.rowText(screen.cursorRow());
  }

  Emulator screen() {
    byte[] bytes = output.substring(emulated).getBytes(ISO_8859_1);
    emulator.write(bytes, 0, bytes.length);
    emulated = output.length();
    return emulator;
  }

  private void receive() throws IOException {
    int count = process.getInputStream().read(block);
    lastArrival = now();
    if (count < 0) {
      String last = output.substring(Math.max(0, output.length() - 600));
      throw new WrongResult(
          "the program ended or timed out after writing: " + last.replace("\033", "^["));
    }
    output.append(new String(block, 0, count, ISO_8859_1));
  }

  /** Returns the most memory that the process has had resident, as Linux reports it. */
  double peakMegabytes() throws IOException {
    for (String line : Files.readAllLines(Path.of("/proc/" + process.pid() + "/status"))) {
      if (line.startsWith("VmHWM:")) {
        return Long.parseLong(line.replaceAll("\\D", "")) * 1024 / 1e6;
      }
    }
    throw new IOException("the system does not report a process's peak memory");
  }

  @Override
  public void close() {
    process.close();
  }
}
