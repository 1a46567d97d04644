package org.twinline.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jline.nativ.JLineNativeLoader;
import org.twinline.demo.apps.Example;
import org.twinline.demo.apps.Repl;
import org.twinline.readline.terminal.TerminalSize;
import org.twinline.tty.PtyLoopback;

/**
 * Goes once through what a start does. The launcher runs this after a build, with no input and an
 * empty inputrc, so that the JVM archives the classes that were loaded and later starts need not
 * parse them.
 */
public final class Rehearsal {
  private Rehearsal() {}

  /** Takes the folder to keep the tty's native library in, which saves unpacking it each time. */
  public static void main(String[] arguments) throws IOException {
    var nowhere = new PrintWriter(Writer.nullWriter());
    Main.run(nowhere, nowhere, "repl", "--ui", "tty", "--app", "echo");
    Main.run(nowhere, nowhere, "render", "--cols", "80");
    Main.run(nowhere, nowhere, "run", "--ui", "none", "--", "echo");
    try (var pty = PtyLoopback.open("xterm-256color", TerminalSize.DEFAULT)) {
      pty.type("one twö\1\13\31\r\33[A\177\r\3\4".getBytes(UTF_8));
      new Repl(Example.ECHO, null, nowhere::println).run(pty.terminal());
    }
    String library = System.mapLibraryName("jlinenative").replace(".dylib", ".jnilib");
    Files.copy(Path.of(JLineNativeLoader.getNativeLibraryPath()), Path.of(arguments[0], library));
  }
}
