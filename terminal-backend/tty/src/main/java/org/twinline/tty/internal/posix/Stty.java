package org.twinline.tty.internal.posix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ProcessBuilder.Redirect;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.twinline.readline.terminal.TerminalSize;

/** Runs the {@code stty} program on standard input. */
final class Stty {
  /** The system's own comes first: the application's {@code PATH} may be empty or unusual. */
  private static final String PROGRAM = new File("/bin/stty").canExecute() ? "/bin/stty" : "stty";

  private static final Pattern SIZE = Pattern.compile("([1-9]\\d{0,4}) ([1-9]\\d{0,4})");

  /** A change waits for stopped output. After this long, stty is left to make it alone. */
  private static final int PATIENCE_SECONDS = 5;

  private Stty() {}

  /** Returns what the program printed, or null if it failed or is missing. */
  static @Nullable String run(List<String> arguments) {
    List<String> command = new ArrayList<>(List.of(PROGRAM));
    command.addAll(arguments);
    var builder =
        new ProcessBuilder(command).redirectInput(Redirect.INHERIT).redirectError(Redirect.DISCARD);
    builder.environment().put("LC_ALL", "C");
    try {
      Process process = builder.start();
      // The output is too short to fill the pipe.
      if (process
          .onExit()
          .completeOnTimeout(process, PATIENCE_SECONDS, TimeUnit.SECONDS)
          .join()
          .isAlive()) {
        return null;
      }
      try (InputStream output = process.getInputStream()) {
        String text = new String(output.readAllBytes(), ISO_8859_1).strip();
        return process.exitValue() == 0 ? text : null;
      }
    } catch (IOException missing) {
      return null;
    }
  }

  /** Returns null if the tty does not know its size. */
  static @Nullable TerminalSize size() {
    Matcher size = SIZE.matcher(String.valueOf(run(List.of("size"))));
    return size.matches()
        ? new TerminalSize(Integer.parseInt(size.group(2)), Integer.parseInt(size.group(1)))
        : null;
  }
}
