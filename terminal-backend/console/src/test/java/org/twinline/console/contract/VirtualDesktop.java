package org.twinline.console.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/**
 * An X server of a test's own, so that its keys, its focus and its keyboard layout reach no other
 * window. Closing it ends everything that was started on it.
 */
public class VirtualDesktop implements AutoCloseable {
  private final List<Process> started = new ArrayList<>();
  private final Process server;
  private final String name;

  /** Starts the server, or skips the test on a machine that is not set up for windows. */
  public VirtualDesktop() throws IOException {
    assumeTrue(System.getenv("DISPLAY") != null, "needs a display");
    List.of("Xvfb", "xdotool", "setxkbmap").forEach(VirtualDesktop::assumeInstalled);
    server =
        new ProcessBuilder(
                "Xvfb",
                "-displayfd",
                "1",
                "-noreset",
                "-nolisten",
                "tcp",
                "-r",
                "-screen",
                "0",
                "1280x900x24")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    name = ":" + server.inputReader(UTF_8).readLine();
  }

  /** Skips the test unless a program is installed. */
  public static void assumeInstalled(String program) {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, program))),
        "needs " + program);
  }

  /** Starts openbox, which then gives windows their frames and the focus. */
  public void startWindowManager(Path folder) throws IOException {
    assumeInstalled("openbox");
    Path ready = folder.resolve("openbox-ready");
    var openbox = new ProcessBuilder("openbox", "--startup", "touch '" + ready + "'");
    start(openbox.redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD));
    Await.eventually(() -> assertThat(ready).exists());
  }

  /** Returns what a window, or "root", shows. It needs ImageMagick. */
  public BufferedImage screenshot(String window, Path folder)
      throws IOException, InterruptedException {
    Path file = folder.resolve("screenshot.png");
    run("import", "-silent", "-window", window, "PNG24:" + file);
    return ImageIO.read(file.toFile());
  }

  /**
   * Starts a main class of the tests' class path in a JVM of its own, with its standard output
   * going to a file.
   */
  public Process java(
      String mainClass, Path output, Map<String, String> variables, String... arguments)
      throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    var command =
        new ArrayList<>(
            List.of(
                java,
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                mainClass));
    command.addAll(List.of(arguments));
    var builder =
        new ProcessBuilder(command)
            .redirectOutput(output.toFile())
            .redirectError(Path.of(output + ".err").toFile());
    builder.environment().putAll(variables);
    return start(builder);
  }

  /** Runs a program to its end, and returns its output. */
  public String run(String... command) throws IOException, InterruptedException {
    Process process = start(new ProcessBuilder(command).redirectErrorStream(true));
    assertThat(process.waitFor(60, TimeUnit.SECONDS)).as("%s has ended", List.of(command)).isTrue();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    assertThat(process.exitValue()).as("%s: %s", List.of(command), output).isZero();
    return output;
  }

  /** Waits for Twinline's window, and points at it, which gives it the keys. Returns its id. */
  public String enterWindow() throws IOException, InterruptedException {
    String window = run("xdotool", "search", "--sync", "--onlyvisible", "--name", "^Twinline");
    run("xdotool", "mousemove", "--window", window, "60", "60");
    return window;
  }

  /** Strikes keys, given by xdotool's names. */
  public void keys(List<String> keys) throws IOException, InterruptedException {
    run(
        Stream.concat(Stream.of("xdotool", "key", "--delay", "4"), keys.stream())
            .toArray(String[]::new));
  }

  private Process start(ProcessBuilder builder) throws IOException {
    builder.environment().put("DISPLAY", name);
    builder
        .environment()
        .keySet()
        .removeAll(List.of("XMODIFIERS", "GTK_IM_MODULE", "WAYLAND_DISPLAY"));
    Process process = builder.start();
    started.add(process);
    return process;
  }

  @Override
  public void close() {
    for (Process process : started) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().onExit().join();
    }
    server.destroy();
    server.onExit().join();
  }
}
