package org.twinline.jline;

import org.twinline.jline.internal.Adapter;
import org.twinline.jline.internal.SystemConsole;
import org.twinline.readline.terminal.Terminal;

/** Makes JLine's terminals into Twinline's. JLine reads ahead, and these cannot be suspended. */
public final class JLineTerminal {
  private JLineTerminal() {}

  /**
   * Adapts a terminal that the application holds. Closing the result closes that one too.
   *
   * <p>Build a system terminal with {@code graphemeCluster(false)}, or its first probe swallows
   * type-ahead, and with {@code nativeSignals(false)}, or SIGINT skips the JVM's shutdown hooks.
   */
  public static Terminal of(org.jline.terminal.Terminal terminal) {
    return new Adapter(terminal);
  }

  /**
   * Opens the process's console through JLine.
   *
   * @throws java.io.UncheckedIOException if JLine cannot
   */
  public static Terminal system() {
    return new SystemConsole();
  }
}
