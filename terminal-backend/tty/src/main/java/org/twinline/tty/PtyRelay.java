package org.twinline.tty;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.UnaryOperator;
import org.twinline.readline.terminal.Terminal;
import org.twinline.readline.terminal.TerminalInput;
import org.twinline.tty.internal.driver.Threads;
import org.twinline.tty.internal.driver.Transcoder;

/**
 * Lends any {@link Terminal} to a child, such as a text editor inside a console widget. The child
 * runs on a pty, with the terminal's keys, size and type.
 */
public final class PtyRelay {
  private static final int BLOCK = 8192;

  /** It moves down a row as a line feed does, but no terminal adds a carriage return to it. */
  private static final byte VERTICAL_TAB = 0x0b;

  private PtyRelay() {}

  /**
   * Runs a child to its end, and returns its exit status. Nothing else may read the terminal
   * meanwhile, and it must not be in raw mode. If its input ends, the child is hung up.
   *
   * @throws IOException with the cause, if the child cannot start
   */
  public static int run(PtyProcess.Builder program, Terminal terminal)
      throws IOException, InterruptedException {
    Charset charset = program.adaptTo(terminal);
    try (PtyProcess child = program.start()) {
      terminal.enterRawMode("");
      try {
        terminal.setSignalKeysEnabled(false);
        var output = new FutureTask<>(() -> copyOutput(child, terminal, converter(charset, UTF_8)));
        Threads.startDaemon(
            "twinline-relay",
            () -> {
              output.run();
              terminal.wake();
            });
        return copyKeys(terminal, child, converter(UTF_8, charset), output)
            ? output.get()
            : hangUp(child);
      } catch (ExecutionException failure) {
        throw new IOException("cannot show the child's output: " + failure.getCause(), failure);
      } finally {
        terminal.setSignalKeysEnabled(true);
        terminal.leaveRawMode();
      }
    }
  }

  /** A terminal speaks UTF-8, and a child the encoding of its locale. */
  private static UnaryOperator<byte[]> converter(Charset from, Charset to) {
    var transcoder = new Transcoder(from, to);
    return bytes -> from.equals(to) ? bytes : transcoder.convert(bytes, 0, bytes.length);
  }

  private static int hangUp(PtyProcess child) throws InterruptedException {
    child.close();
    return child.waitFor();
  }

  /** Returns false if the keys ended before the child did. */
  private static boolean copyKeys(
      Terminal terminal, PtyProcess child, UnaryOperator<byte[]> converter, FutureTask<?> output)
      throws IOException, InterruptedException {
    while (!output.isDone()) {
      // Once the child is gone, keys stay in the terminal for its next reader.
      TerminalInput input = terminal.read(child.isAlive() ? BLOCK : 0, Terminal.FOREVER);
      if (input instanceof TerminalInput.Bytes keys) {
        child.getOutputStream().write(converter.apply(keys.bytes()));
      } else if (input == TerminalInput.Signal.RESIZE) {
        child.resize(terminal.size());
      } else if (input == TerminalInput.Signal.END) {
        return false;
      }
    }
    return true;
  }

  private static int copyOutput(
      PtyProcess child, Terminal terminal, UnaryOperator<byte[]> converter)
      throws IOException, InterruptedException {
    byte[] block = new byte[BLOCK];
    byte previous = 0;
    for (int length; (length = child.getInputStream().read(block)) >= 0; ) {
      for (int i = 0; i < length; i++) {
        if (block[i] == '\n' && previous != '\r') {
          block[i] = VERTICAL_TAB;
        }
        previous = block[i];
      }
      byte[] text = converter.apply(Arrays.copyOf(block, length));
      terminal.write(text, 0, text.length);
    }
    return child.waitFor();
  }
}
