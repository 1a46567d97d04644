package org.twinline.demo.window;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.twinline.console.contract.VirtualDesktop;
import org.twinline.demo.Main;

/** An X server of a test's own, on which it can start {@code twinline}. */
public final class VirtualDisplay extends VirtualDesktop {
  /** Starts the server, or skips the test on a machine that is not set up for windows. */
  public VirtualDisplay() throws IOException {}

  /** Runs a shell script in a window, with a path as its {@code $0}. */
  public void runScript(Path log, String toolkit, String script, Path argument) throws IOException {
    twinline(log, Map.of(), "run", "--ui", toolkit, "--", "sh", "-c", script, argument.toString());
  }

  /** Starts {@code twinline} in a JVM of its own, with its standard output going to a file. */
  public Process twinline(Path output, Map<String, String> variables, String... arguments)
      throws IOException {
    return java(Main.class.getName(), output, variables, arguments);
  }
}
