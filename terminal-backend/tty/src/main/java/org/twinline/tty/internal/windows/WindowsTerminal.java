package org.twinline.tty.internal.windows;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.twinline.readline.terminal.Terminal;
import org.twinline.tty.internal.driver.SystemTerminal;

/** Picks the device for standard input and output on Windows. */
public final class WindowsTerminal {
  private static final String XTERM = "xterm-256color";
  private static final String DUMB = "dumb";
  private static final int UTF_8_CODE_PAGE = 65001;

  private WindowsTerminal() {}

  /** Opens the process's terminal. */
  public static Terminal open() {
    var in = new FileInputStream(FileDescriptor.in);
    var out = new FileOutputStream(FileDescriptor.out);
    NativeConsole console;
    try {
      console = NativeConsole.load();
    } catch (IOException noNativeCode) {
      Optional<Console> lines =
          Optional.ofNullable(System.console()).filter(WindowsTerminal::isTerminal);
      return SystemTerminal.open(
          lines.isPresent()
              ? LineDevice.console(in, out, lines.get().charset())
              : LineDevice.redirected(in, UTF_8, out, null),
          DUMB);
    }
    OptionalInt outputMode = console.outputMode();
    ConsoleScreen screen =
        outputMode.isEmpty() ? null : new ConsoleScreen(console, outputMode.getAsInt());
    boolean keyboard = console.inputMode().isPresent();
    if (keyboard && screen != null) {
      return SystemTerminal.open(new ConsoleDevice(console, screen), XTERM);
    }
    Charset charset = keyboard ? charsetOf(console.codePage()) : UTF_8;
    return SystemTerminal.open(
        LineDevice.redirected(in, charset, out, screen), screen == null ? DUMB : XTERM);
  }

  /** Java 22 to 24 have a console for redirected streams too, and a method that tells. */
  private static boolean isTerminal(Console console) {
    try {
      return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException before22) {
      return true;
    }
  }

  static Charset charsetOf(int codePage) {
    // For the East Asian pages, Java's "cp" names mean IBM's variants.
    for (String name : List.of("ms" + codePage, "cp" + codePage)) {
      if (codePage != UTF_8_CODE_PAGE && Charset.isSupported(name)) {
        return Charset.forName(name);
      }
    }
    return UTF_8;
  }
}
