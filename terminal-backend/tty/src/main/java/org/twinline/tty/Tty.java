package org.twinline.tty;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.ServiceLoader;
import org.twinline.readline.terminal.Terminal;

/** The terminal that this process was started on. */
public final class Tty {
  private Tty() {}

  /**
   * Opens standard input and output as a terminal. It is interactive if both are ttys. It reads no
   * byte that it was not asked for, and it restores the tty when it is closed or the JVM ends.
   * Closing it leaves the standard streams open. Keep one open at a time.
   *
   * <p>Linux, macOS and FreeBSD use the tty driver directly. Other systems, such as Windows, need
   * the artifact {@code twinline-jline}, which is then found by itself.
   *
   * @throws UncheckedIOException if this system has no driver
   */
  public static Terminal system() {
    try {
      return new SystemTerminal(Dialect.current());
    } catch (IOException problem) {
      Optional<Terminal> adapter = ServiceLoader.load(Terminal.class).findFirst();
      if (adapter.isPresent()) {
        return adapter.get();
      }
      String advice = "; add org.twinline:twinline-jline to use JLine's terminal instead";
      throw new UncheckedIOException(new IOException(problem.getMessage() + advice, problem));
    }
  }
}
