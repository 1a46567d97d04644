package org.twinline.tty;

import org.twinline.readline.terminal.Terminal;
import org.twinline.tty.internal.driver.Platform;
import org.twinline.tty.internal.driver.SystemTerminal;
import org.twinline.tty.internal.posix.StandardDevice;
import org.twinline.tty.internal.windows.WindowsTerminal;

/** The terminal that this process was started on. */
public final class Tty {
  private Tty() {}

  /**
   * Opens standard input and output as a terminal: a tty on Unix, the console on Windows. It reads
   * no key that it was not asked for, and it restores the terminal when it is closed or the JVM
   * ends. Closing it leaves the standard streams open. Keep one open at a time.
   *
   * <p>It is interactive if the input is a terminal and the output is one too, or on Unix a pipe.
   * Where native code cannot be loaded, Unix edits through {@code stty}, and on Windows the console
   * edits the line itself.
   */
  public static Terminal system() {
    return Platform.isWindows()
        ? WindowsTerminal.open()
        : SystemTerminal.open(StandardDevice.open());
  }
}
