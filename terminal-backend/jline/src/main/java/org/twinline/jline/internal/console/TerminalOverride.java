package org.twinline.jline.internal.console;

import org.jline.terminal.Terminal;
import org.jline.terminal.Terminal.Signal;
import org.jline.terminal.Terminal.SignalHandler;
import org.jspecify.annotations.Nullable;
import org.twinline.console.Console;
import org.twinline.jline.internal.compat.BuilderPatch;
import org.twinline.jline.internal.compat.JLineCalls;

/** Makes a console the terminal that {@code TerminalBuilder} returns. */
public final class TerminalOverride {
  private static boolean patchTried;
  private static volatile @Nullable Terminal installed;

  private TerminalOverride() {}

  /** Installs a console, and returns what undoes that. */
  public static synchronized Runnable install(Console console) {
    if (installed != null) {
      throw new IllegalStateException("Another console is already installed as JLine's terminal");
    }
    if (!patchTried) {
      patchTried = true;
      // Without the patch the override still works, but hears nothing of the builder.
      BuilderPatch.apply(Terminal.class, TerminalOverride.class);
    }
    ConsoleJLineTerminal terminal = ConsoleJLineTerminal.open(console);
    terminal.keepOpen();
    JLineCalls.setTerminalOverride(terminal);
    installed = terminal;
    return () -> uninstall(terminal);
  }

  private static synchronized void uninstall(ConsoleJLineTerminal terminal) {
    if (terminal.equals(installed)) {
      installed = null;
      JLineCalls.setTerminalOverride(null);
      terminal.release();
    }
  }

  /** The patched {@code TerminalBuilder.build()} returns what this makes of its result. */
  public static Terminal built(Terminal terminal, Object builder) {
    if (!terminal.equals(installed)) {
      return terminal;
    }
    Object in = JLineCalls.field(builder, "in");
    if (in != null && !in.equals(System.in)) {
      return JLineCalls.buildWithoutOverride(builder);
    }
    if (JLineCalls.field(builder, "signalHandler") instanceof SignalHandler handler
        && !handler.equals(SignalHandler.SIG_DFL)) {
      for (Signal signal : Signal.values()) {
        terminal.handle(signal, handler);
      }
    }
    return terminal;
  }
}
