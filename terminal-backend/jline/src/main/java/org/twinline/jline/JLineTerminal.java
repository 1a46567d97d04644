package org.twinline.jline;

import org.twinline.jline.internal.adapter.Adapter;
import org.twinline.jline.internal.adapter.SystemConsole;
import org.twinline.jline.internal.compat.JLineVersion;
import org.twinline.readline.terminal.Terminal;

/** Makes JLine's terminals into Twinline's. JLine reads ahead, and needs to be 3.21 or later. */
public final class JLineTerminal {
  private JLineTerminal() {}

  /**
   * Adapts a terminal that the application holds. Closing the result closes that one too.
   *
   * <p>Build a system terminal with {@code graphemeCluster(false)}, or its first probe swallows
   * type-ahead, and with {@code nativeSignals(false)}, or SIGINT skips the JVM's shutdown hooks.
   *
   * @throws IllegalStateException if JLine is older than 3.21
   */
  public static Terminal of(org.jline.terminal.Terminal terminal) {
    JLineVersion.check();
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
