package org.twinline.jline;

import org.jline.terminal.Terminal;
import org.twinline.console.Console;
import org.twinline.jline.internal.compat.JLineVersion;
import org.twinline.jline.internal.console.ConsoleJLineTerminal;
import org.twinline.jline.internal.console.TerminalOverride;

/**
 * Runs JLine programs in a {@link Console}.
 *
 * <pre>{@code
 * try (var streams = console.streams().redirectSystemStreams();
 *     var terminal = JLineConsole.install(console)) {
 *   SqlLine.start(arguments, null, true);
 * }
 * }</pre>
 */
public final class JLineConsole {
  private JLineConsole() {}

  /**
   * Returns a JLine terminal that has the console's keyboard, screen and size. Closing it leaves
   * the console open. Closing the console ends its input.
   *
   * @throws IllegalStateException if JLine is older than 3.21
   */
  public static Terminal open(Console console) {
    JLineVersion.check();
    return ConsoleJLineTerminal.open(console);
  }

  /**
   * Makes {@code TerminalBuilder} return a terminal on the console, until the result is closed. The
   * program may close that terminal and build it again.
   *
   * <p>Call this before the first use of {@code TerminalBuilder}, with JLine on the class path. The
   * terminal then gets the builder's signal handler, and a builder that was given streams of its
   * own still uses them. Otherwise JLine ignores all that the builder was told.
   *
   * @throws IllegalStateException if a console is installed already, or JLine is older than 3.21
   */
  public static Installation install(Console console) {
    JLineVersion.check();
    return TerminalOverride.install(console)::run;
  }
}
